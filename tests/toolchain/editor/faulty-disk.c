/* Preloaded into the editor, this makes a save of a file under $FAULTY_FOLDER go wrong. */

#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

static int strikes(const char *fault, const char *path) {
  const char *folder = getenv("FAULTY_FOLDER");
  return strcmp(getenv("FAULT"), fault) == 0 && strncmp(path, folder, strlen(folder)) == 0;
}

ssize_t write(int fd, const void *bytes, size_t count) {
  char link[64];
  char path[PATH_MAX] = "";
  snprintf(link, sizeof link, "/proc/self/fd/%d", fd);
  readlink(link, path, sizeof path - 1);
  if (!strikes("killed in writing", path) && !strikes("full disk", path)) {
    return syscall(SYS_write, fd, bytes, count);
  }
  syscall(SYS_write, fd, bytes, count / 2);
  if (strikes("killed in writing", path)) raise(SIGKILL);
  errno = ENOSPC;
  return -1;
}

int rename(const char *from, const char *to) {
  if (strikes("killed before renaming", to)) raise(SIGKILL);
  int result = renameat(AT_FDCWD, from, AT_FDCWD, to);
  if (strikes("killed after renaming", to)) raise(SIGKILL);
  return result;
}
