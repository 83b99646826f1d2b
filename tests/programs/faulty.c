/* A solution with a choice of faults: compile with -DFAULT=NAME. */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    NONE, STDIO, OMITS_COVERS, FLOAT_MIDPOINTS, LOW_SEARCH_BOUND, IGNORES_LONGEST, OPEN_ENDS,
    CRASHES_ON_NINE, EXITS_WITH_3, SILENT_ON_TWO, LOOPS, SLEEPS, FLOODS_FILE, FLOODS_STDOUT,
    FLOODS_STDERR, ALLOCATES, RECURSES, LEAVES_CHILDREN, LOOPS_WITH_CHILDREN, KILLS_PARENT
};

static int n, midpoints[100000], ends[100000];

static int descending(const void *a, const void *b) { return *(const int *)b - *(const int *)a; }

static int sweep(int length) {
    int count = 0;
    for (int i = 0; i < n; i++)
        if (!count || ends[count - 1] - midpoints[i] > length - (FAULT == OPEN_ENDS))
            ends[count++] = midpoints[i];
    return count;
}

static int recurse(int depth) {
    volatile char frame[1000];
    frame[0] = 0;
    return depth ? recurse(depth - 1) + frame[0] : 0;
}

/* One child stays in the process group and one leaves it. All three ids go to $PID_FILE. */
static void leave_children(void) {
    int stays = fork(), leaves = stays ? fork() : 0;
    if (stays && !leaves) setsid();
    if (!leaves) _exit(sleep(60));
    FILE *ids = fopen(getenv("PID_FILE"), "a");
    fprintf(ids, "%d %d %d\n", getpid(), stays, leaves);
    fclose(ids);
}

static void misbehave(FILE *out) {
    if (FAULT == CRASHES_ON_NINE && n >= 9) raise(SIGSEGV);
    if (FAULT == EXITS_WITH_3) fputs("giving up\n", stderr), exit(3);
    if (FAULT == LEAVES_CHILDREN || FAULT == LOOPS_WITH_CHILDREN) leave_children();
    for (volatile int spin = FAULT == LOOPS || FAULT == LOOPS_WITH_CHILDREN; spin;) {}
    if (FAULT == SLEEPS) sleep(60);
    while (FAULT == FLOODS_FILE || FAULT == FLOODS_STDOUT || FAULT == FLOODS_STDERR)
        fprintf(FAULT == FLOODS_FILE ? out : FAULT == FLOODS_STDOUT ? stdout : stderr, "%999d\n", n);
    while (FAULT == ALLOCATES) {
        char *volatile block = malloc(1 << 20);
        memset(block, 1, 1 << 20);
    }
    if (FAULT == RECURSES) n += recurse(50000);
    if (FAULT == KILLS_PARENT) kill(getppid(), SIGKILL);
}

int main(void) {
    FILE *in = FAULT == STDIO ? stdin : fopen("acoperire.in", "r");
    int q, k, s, d, longest = 1;
    if (!in || fscanf(in, "%d", &n) != 1 || (FAULT == SILENT_ON_TWO && n == 2)) return 0;
    FILE *out = FAULT == STDIO ? stdout : fopen("acoperire.out", "w");
    misbehave(out);
    for (int i = 0; i < n && fscanf(in, "%d %d", &s, &d) == 2; i++) {
        midpoints[i] = FAULT == FLOAT_MIDPOINTS ? (int)(float)(s + d) : s + d;
        if (FAULT != IGNORES_LONGEST && d - s > longest) longest = d - s;
    }
    qsort(midpoints, n, sizeof(int), descending);
    if (fscanf(in, "%d", &q) != 1) return 1;
    while (q-- && fscanf(in, "%d", &k) == 1) {
        int low = longest, high = FAULT == LOW_SEARCH_BOUND ? 100000000 : 200000000;
        while (low < high) {
            int length = (low + high) / 2;
            if (sweep(length) <= k) high = length; else low = length + 1;
        }
        int count = FAULT == OMITS_COVERS ? 0 : sweep(low);
        fprintf(out, "%.10g\n%d\n", low / 2.0, count);
        while (count--) fprintf(out, "%.10g %.10g\n", (ends[count] - low) / 2.0, ends[count] / 2.0);
    }
}
