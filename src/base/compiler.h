/* What C leaves to macros and to compilers. */
#ifndef BASE_COMPILER_H
#define BASE_COMPILER_H

/* Has the compiler check the arguments against the format, which is parameter `position`. MinGW
 * would check them against Microsoft's old printf, which lacks %zu. */
#if defined(__GNUC__) && !defined(_WIN32)
#define PRINTF_LIKE(position) __attribute__((format(printf, position, (position) + 1)))
#else
#define PRINTF_LIKE(position)
#endif

/* For a function of an inner loop that is larger than compilers like to inline. */
#ifdef __GNUC__
#define HOT_INLINE inline __attribute__((always_inline))
#else
#define HOT_INLINE inline
#endif

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

#endif
