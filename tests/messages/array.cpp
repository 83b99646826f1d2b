// error: outside the array
int main(int n, char **) {
    static int seen[5];
    seen[n + 4] = 1;  // HERE
}
