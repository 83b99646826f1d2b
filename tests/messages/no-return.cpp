// warning: without returning
int skip(int n) { n++; }  // HERE
int main(int n, char **) {
    for (int i = 0; i < sizeof n; i++) skip(n);
}
