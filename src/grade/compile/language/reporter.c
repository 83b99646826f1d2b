/* Reports the checks of -fsanitize=undefined in the words of their own library, for compilers that
   come without it. The compiler passes each handler a record that starts with the place. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

struct place {
    const char *file;
    unsigned line, column;
};

#define HANDLER(name, words)                                                                     \
    void handle_##name(struct place *at) __asm__(SYMBOL(__ubsan_handle_##name));                  \
    void handle_##name(struct place *at) {                                                       \
        fprintf(stderr, "%s:%u:%u: runtime error: %s\n", at->file, at->line, at->column, words); \
        fflush(stderr);                                                                          \
        _Exit(1);                                                                                \
    }
#define SYMBOL(name) EXPANDED(__USER_LABEL_PREFIX__) #name
#define EXPANDED(text) SPELT(text)
#define SPELT(text) #text

HANDLER(out_of_bounds, "index out of bounds")
HANDLER(add_overflow, "signed integer overflow")
HANDLER(sub_overflow, "signed integer overflow")
HANDLER(mul_overflow, "signed integer overflow")
HANDLER(negate_overflow, "signed integer overflow")
HANDLER(divrem_overflow, "division by zero")

/* The compiler calls these two around each of the student's functions. A stack that is nearly full
   is reported here, because the system would end the program without a word. */
void on_entry(void *function, void *caller) __asm__(SYMBOL(__cyg_profile_func_enter));
void on_leaving(void *function, void *caller) __asm__(SYMBOL(__cyg_profile_func_exit));

void on_entry(void *function, void *caller) {
    static uintptr_t top;
    uintptr_t here = (uintptr_t)&function;
    if (here > top) top = here;
    uintptr_t used = top - here;
    /* More than the whole stack is the distance to another thread's. */
    if (used > REPORTER_STACK / 8 * 7 && used < REPORTER_STACK) {
        fputs("reporter: runtime error: stack-overflow\n", stderr);
        fflush(stderr);
        _Exit(1);
    }
}

void on_leaving(void *function, void *caller) {}
