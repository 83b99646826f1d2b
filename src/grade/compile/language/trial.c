// Prints 1.5, and then what kind of compiler this is.
#include <stdio.h>

int main(void) {
    printf("%.1lf", 1.5);
#if defined __GLIBC__ && !defined __clang__
    printf(" linux-gcc");
#endif
#ifndef __SIZEOF_INT128__
    printf(" no-int128");
#endif
    return 0;
}
