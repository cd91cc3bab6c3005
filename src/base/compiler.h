/* Compiler attributes, and the length of an array. */
#ifndef BASE_COMPILER_H
#define BASE_COMPILER_H

/* Has the compiler check the arguments against the format, which is parameter `position`. MinGW
 * would check them against Microsoft's old printf, which lacks %zu. */
#if defined(__GNUC__) && !defined(_WIN32)
#define PRINTF_LIKE(position) __attribute__((format(printf, position, (position) + 1)))
#else
#define PRINTF_LIKE(position)
#endif

/* Forces inlining, for a function in an inner loop that compilers would find too large. */
#ifdef __GNUC__
#define HOT_INLINE inline __attribute__((always_inline))
#else
#define HOT_INLINE inline
#endif

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

#endif
