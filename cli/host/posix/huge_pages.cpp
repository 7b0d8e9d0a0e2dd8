// The command's allocator: malloc, with huge pages for large tables. Without them, half the time
// of compiling a large program goes to page faults. The machine's memory does not come from here,
// so what a program leaves unused is still never touched.

#include <sys/mman.h>

#include <cstdlib>
#include <new>

#ifdef MADV_HUGEPAGE

void* operator new(size_t size) {
  constexpr size_t hugePage = size_t{2} << 20;
  void* block = nullptr;
  if (size < hugePage) {
    block = std::malloc(size == 0 ? 1 : size);
  } else if (posix_memalign(&block, hugePage, size) == 0) {
    madvise(block, size, MADV_HUGEPAGE);
  }
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

void* operator new(size_t size, const std::nothrow_t& /*tag*/) noexcept {
  return std::malloc(size == 0 ? 1 : size);
}

void operator delete(void* block) noexcept {
  std::free(block);
}

void operator delete(void* block, size_t /*size*/) noexcept {
  std::free(block);
}

#endif
