// The host's entry point and clock on Linux and macOS.
#include <signal.h>

#include "host.h"

const size_t kChunkLimit = 64 * 1024 * 1024;
const size_t kSlotLimit = 1024 * 1024;

static volatile sig_atomic_t isStopping;

static void onTerminate(int signal) { isStopping = 1; }

bool wasAskedToStop(void) { return isStopping; }

uint64_t readTicks(void) { return 0; }

double instructionsBetween(uint64_t start, uint64_t end) { return 0; }

double clockMilliseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

void sleepMilliseconds(double milliseconds) {
  struct timespec time = {milliseconds / 1e3, fmod(milliseconds, 1e3) * 1e6};
  nanosleep(&time, NULL);
}

int main(void) {
  // Stopping at the next meter check lets the host say where the program was.
  signal(SIGTERM, onTerminate);
  return runHost();
}
