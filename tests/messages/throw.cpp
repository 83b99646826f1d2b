// error: an exception is not caught
int main(int n, char **) {
    throw n;  // HERE, if there is a stack
}
