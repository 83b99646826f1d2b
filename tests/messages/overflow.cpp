// error: overflows
int main(int n, char **) {
    int sum = 2147483647;
    sum += n;  // HERE
    return sum;
}
