// error: division by zero
int main(int n, char **) {
    return 7 / (n - 1);  // HERE
}
