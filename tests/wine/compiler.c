/* Stands in for a recent gcc.exe or g++.exe under wine, by calling the Linux program named by -DTOOL. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

static void *exported(const char *library, const char *name) {
    return GetProcAddress(GetModuleHandleA(library), name);
}

static char *unix_path(const wchar_t *path) {
    char *(*convert)(const wchar_t *) = exported("kernel32", "wine_get_unix_file_name");
    return convert(path);
}

/* In UTF-8, with any path from a drive letter on as Linux knows it. */
static char *unix_word(const wchar_t *word) {
    const wchar_t *colon = wcsstr(word, L":\\");
    char *text = calloc(4096, 1);
    WideCharToMultiByte(CP_UTF8, 0, word, colon ? colon - 1 - word : -1, text, 2048, NULL, NULL);
    return colon ? strcat(text, unix_path(colon - 1)) : text;
}

int wmain(int count, wchar_t **words) {
    wchar_t folder[MAX_PATH];
    char log[32], *call[256] = {"/bin/sh", "-c", "cd \"$0\" && log=$1 && shift && TMPDIR=. exec " TOOL " \"$@\" >$log 2>&1"};
    GetCurrentDirectoryW(MAX_PATH, folder);
    sprintf(log, "log%lu", GetCurrentProcessId());
    call[3] = unix_path(folder);
    call[4] = log;
    for (int i = 1; i < count; i++) call[4 + i] = unix_word(words[i]);

    LONG(WINAPI * spawn)(char **, int) = exported("ntdll", "__wine_unix_spawnvp");
    LONG status = spawn(call, TRUE);
    FILE *messages = fopen(log, "rb");
    for (int byte; (byte = getc(messages)) != EOF;) putc(byte, stderr);
    fclose(messages);
    remove(log);
    return status;
}
