// warning: before it is given a value
int main(int n, char **) {
    int unused, best;
    return best;  // HERE
}
