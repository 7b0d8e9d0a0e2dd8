#pragma once

#include <cstdint>

namespace fool {

// The source languages. Assembly has flavours instead: see machine/image.h.
enum class Language : uint8_t { Fool17, Fool18, Lcmc, MiniJava, Appel };

}  // namespace fool
