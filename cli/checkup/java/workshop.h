#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "host/host.h"

namespace fool::cli::checkup {

// Where a project is built: a scratch folder, and a cache for what seldom changes.
class Workshop {
 public:
  Workshop();

  const std::string& scratch() const { return scratch_.path(); }
  // The folder that `make` fills from `contents`, now or in an earlier checkup.
  std::string cached(const std::string& name, std::string_view contents,
                     const std::function<void(const std::string& folder)>& make) const;

 private:
  host::ScratchFolder scratch_;
  std::string cache_;
};

// Makes the folders above the file too.
void writeInto(const std::string& path, std::string_view bytes);

}  // namespace fool::cli::checkup
