/* A solution with a choice of faults: compile with -DFAULT=NAME. With -DSPARES_ONE, it behaves for N = 1. */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>
#ifdef _WIN32
#include <process.h>
#include <windows.h>
#endif

enum {
    NONE, STDIO, OMITS_COVERS, IGNORES_LONGEST, OPEN_ENDS,
    EXITS_WITH_3, SILENT_ON_TWO, LOOPS, SLEEPS, FLOODS_FILE, FLOODS_OTHER_FILE,
    FLOODS_STDERR, CHATTERS, ALLOCATES, RECURSES, LEAVES_CHILDREN, LOOPS_WITH_CHILDREN, KILLS_PARENT,
    COMPUTES, SPINS, FAILS_IN_THREE_WAYS, TAKES_EITHER_CHANNEL,
    IS_HELD_ONCE, NAPS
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
#ifdef _WIN32
    int stays = GetProcessId((HANDLE)_spawnl(_P_NOWAIT, _pgmptr, "child", "sleep", NULL));
    int leaves = GetProcessId((HANDLE)_spawnl(_P_NOWAIT, _pgmptr, "child", "sleep", NULL));
#else
    int stays = fork(), leaves = stays ? fork() : 0;
    if (stays && !leaves) setsid();
    if (!leaves) _exit(sleep(60));
#endif
    FILE *ids = fopen(getenv("PID_FILE"), "a");
    fprintf(ids, "%d %d %d\n", getpid(), stays, leaves);
    fclose(ids);
}

static void misbehave(FILE *out) {
#ifdef SPARES_ONE
    if (n == 1) return;
#endif
    if (FAULT == EXITS_WITH_3) fputs("giving up\n", stderr), exit(3);
    if (FAULT == LEAVES_CHILDREN || FAULT == LOOPS_WITH_CHILDREN) leave_children();
    for (volatile int spin = FAULT == LOOPS || FAULT == LOOPS_WITH_CHILDREN; spin;) {}
    if (FAULT == SLEEPS) sleep(60);
    if (FAULT == NAPS) sleep(2);
    if (FAULT == IS_HELD_ONCE && access(getenv("PID_FILE"), F_OK)) sleep(4), fopen(getenv("PID_FILE"), "w");
    static char noise[1 << 16];
    FILE *other = FAULT == FLOODS_OTHER_FILE ? fopen("debug.txt", "w") : stderr;
    while (FAULT == FLOODS_FILE || FAULT == FLOODS_OTHER_FILE || FAULT == FLOODS_STDERR)
        fwrite(noise, sizeof noise, 1, FAULT == FLOODS_FILE ? out : other);
    for (int i = 0; FAULT == CHATTERS && i < 400; i++) fwrite(noise, sizeof noise, 1, i % 2 ? stdout : stderr);
    while (FAULT == COMPUTES && clock() < CLOCKS_PER_SEC / 10) {}
    for (time_t start = time(0); FAULT == SPINS && time(0) < start + 3;) {}
    if (FAULT == FAILS_IN_THREE_WAYS && n == 1) exit(1);
    if (FAULT == FAILS_IN_THREE_WAYS && n == 2) exit(0);
    if (FAULT == FAILS_IN_THREE_WAYS && n == 3) fputs("x\n", out);
    while (FAULT == ALLOCATES) {
        char *volatile block = malloc(1 << 20);
        memset(block, 1, 1 << 20);
    }
    if (FAULT == RECURSES) n += recurse(50000);
#ifndef _WIN32
    if (FAULT == KILLS_PARENT) kill(getppid(), SIGKILL);
#endif
}

int main(int words, char **word) {
    if (words > 1 && !strcmp(word[1], "sleep")) return sleep(60);
    FILE *in = FAULT == STDIO ? stdin : fopen("acoperire.in", "r");
    if (FAULT == TAKES_EITHER_CHANNEL && !in) in = stdin;
    int q, k, s, d, longest = 1;
    if (!in || fscanf(in, "%d", &n) != 1 || (FAULT == SILENT_ON_TWO && n == 2)) return 0;
    FILE *out = in == stdin ? stdout : fopen("acoperire.out", "w");
    if (FAULT == TAKES_EITHER_CHANNEL && n == 2) return fputs("77 0\n", out) < 0;
    misbehave(out);
    for (int i = 0; i < n && fscanf(in, "%d %d", &s, &d) == 2; i++) {
        midpoints[i] = s + d;
        if (FAULT != IGNORES_LONGEST && d - s > longest) longest = d - s;
    }
    qsort(midpoints, n, sizeof(int), descending);
    if (fscanf(in, "%d", &q) != 1) return 1;
    while (q-- && fscanf(in, "%d", &k) == 1) {
        int low = longest, high = 200000000;
        while (low < high) {
            int length = (low + high) / 2;
            if (sweep(length) <= k) high = length; else low = length + 1;
        }
        int count = FAULT == OMITS_COVERS ? 0 : sweep(low);
        fprintf(out, "%.10g\n%d\n", low / 2.0, count);
        while (count--) fprintf(out, "%.10g %.10g\n", (ends[count] - low) / 2.0, ends[count] / 2.0);
    }
}
