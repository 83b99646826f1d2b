// Stands before libstdc++'s <debug/debug.h> in a checking build, to add one check of its debug mode
// without the cost of the rest. With a comparator such as <=, std::sort runs outside its array.
#include_next <debug/debug.h>

#if defined __glibcxx_requires_irreflexive_pred && !defined _GLIBCXX_DEBUG
#undef __glibcxx_requires_irreflexive_pred
#undef __glibcxx_requires_irreflexive
#include <stdio.h>
#define REQUIRE_IN_SORT(is_wrong)                                      \
    if (__builtin_strcmp(__func__, "sort") == 0 && (is_wrong)) {       \
        fputs("Assertion of a strict weak ordering failed\n", stderr); \
        fflush(stderr);                                                \
        __builtin_abort();                                             \
    }
#define __glibcxx_requires_irreflexive_pred(first, last, is_before) \
    REQUIRE_IN_SORT(first != last && is_before(*first, *first))
#define __glibcxx_requires_irreflexive(first, last) REQUIRE_IN_SORT(first != last && *first < *first)
#endif

// Up to GCC 11, a failed check is printed to standard output and not flushed, and so it is lost.
#if defined __glibcxx_assert && defined _GLIBCXX_ASSERTIONS && _GLIBCXX_RELEASE < 12
#include <stdio.h>
#undef __glibcxx_assert
#define __glibcxx_assert(condition)                                \
    do {                                                           \
        if (!(condition)) {                                        \
            fputs("Assertion '" #condition "' failed.\n", stderr); \
            fflush(stderr);                                        \
            __builtin_abort();                                     \
        }                                                          \
    } while (false)
#endif
