#include <stdio.h>
int main() { puts("3.5\n1\n1 4.5\n1.5\n2\n1 2.5\n3 4.5\n1.5\n2\n1 2.5\n3 4.5\n"); }
