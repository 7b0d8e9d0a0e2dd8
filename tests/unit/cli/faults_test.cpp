#include "fool/internal/faults.h"

#include "support/catch.h"

TEST_CASE("the command knows the machine's faults from the sanitizer's findings") {
  CHECK(fool::isMachineFault("division-by-zero"));
  CHECK(fool::isMachineFault("bad-return"));
  CHECK_FALSE(fool::isMachineFault("unbalanced-stack"));
  CHECK_FALSE(fool::isMachineFault("type-mismatch"));
}
