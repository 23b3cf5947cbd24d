// The host's entry point and clock on QEMU's mps2-an386 board. Files go through semihosting.
#include "host.h"

#define HEAP_START 0x21000000
#define HEAP_END 0x22000000
#define STACK_TOP 0x20400000

#define TIMER_CONTROL (*(volatile uint32_t*)0x40000000)
#define TIMER_VALUE (*(volatile uint32_t*)0x40000004)
#define TIMER_RELOAD (*(volatile uint32_t*)0x40000008)
#define HUNDREDTHS_COUNTER (*(volatile uint32_t*)0x40028014)
#define TICKS_PER_HUNDREDTH 250000
// `-icount shift=7` gives each instruction 128 ns, and the timer ticks every 40 ns.
#define TICKS_PER_INSTRUCTION 3.2
// The program's clock runs as on a 64 MHz board that takes one cycle for each instruction.
#define INSTRUCTIONS_PER_MILLISECOND 64000

const size_t kChunkLimit = 4 * 1024 * 1024;
const size_t kSlotLimit = 128 * 1024;

static double millisecondsSlept;

bool wasAskedToStop(void) { return false; }

uint64_t readTicks(void) {
  uint32_t fine = ~TIMER_VALUE;
  // The timer wraps after 1.3e9 instructions; the slow counter says how often it has.
  uint64_t coarse = (uint64_t)HUNDREDTHS_COUNTER * TICKS_PER_HUNDREDTH;
  return coarse + (int32_t)(fine - (uint32_t)coarse);
}

double instructionsBetween(uint64_t start, uint64_t end) {
  return round((end - start) / TICKS_PER_INSTRUCTION);
}

double clockMilliseconds(void) {
  return instructionsBetween(0, readTicks()) / INSTRUCTIONS_PER_MILLISECOND + millisecondsSlept;
}

void sleepMilliseconds(double milliseconds) { millisecondsSlept += milliseconds; }

int gettimeofday(struct timeval* now, void* zone) {
  double milliseconds = clockMilliseconds();
  now->tv_sec = milliseconds / 1e3;
  now->tv_usec = fmod(milliseconds, 1e3) * 1e3;
  return 0;
}

void* _sbrk(ptrdiff_t bytes) {
  static uintptr_t end = HEAP_START;
  if (end + bytes > HEAP_END) return (void*)-1;
  end += bytes;
  return (void*)(end - bytes);
}

void _fini(void) {}

extern void initialise_monitor_handles(void);

void onReset(void) {
  TIMER_RELOAD = UINT32_MAX;
  TIMER_VALUE = UINT32_MAX;
  TIMER_CONTROL = 1;
  initialise_monitor_handles();
  exit(runHost());
}

static void onFault(void) {
  puts("The processor faulted.");
  exit(1);
}

__attribute__((section(".vectors"), used)) static void (*const vectors[])(void) = {
    (void (*)(void))STACK_TOP, onReset, onFault, onFault};
