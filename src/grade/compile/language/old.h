/* GCC 5 has no _GLIBCXX_ASSERTIONS, so its checking build takes the slower debug mode. */
#if __GNUC__ < 6 && !defined __clang__
#define _GLIBCXX_DEBUG
#endif
