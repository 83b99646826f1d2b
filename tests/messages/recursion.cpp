// error: recursion
int depth(int n) {
    volatile int kept = n;
    if (n < 0) return 0;
    return depth(n % 7) + kept;  // HERE, if there is a stack
}
int main(int n, char **) {
    return depth(n);
}
