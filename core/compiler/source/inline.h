#pragma once

#if defined(__SANITIZE_ADDRESS__)
#define FOOL_INSTRUMENTED
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define FOOL_INSTRUMENTED
#endif
#endif

// For the parts of an engine's loop. With a sanitizer's checks in it, one function of that size
// takes minutes to compile, so there they stay apart.
#if defined(__GNUC__) && !defined(FOOL_INSTRUMENTED)
#define FOOL_INLINE [[gnu::always_inline]]
#else
#define FOOL_INLINE
#endif

// For a link in a deep recursion. In WebAssembly even the smallest call takes some 60 bytes of a
// stack that, in a worker, has only about 500 KB.
#ifdef __EMSCRIPTEN__
#define FOOL_FRAMELESS [[gnu::always_inline]]
#else
#define FOOL_FRAMELESS
#endif
