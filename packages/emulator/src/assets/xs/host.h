#ifndef MICROCALC_HOST_H
#define MICROCALC_HOST_H

#include "xsAll.h"

// Sizes on a 32-bit board. Figures are reported in these, whatever this machine's word size.
#define BOARD_SLOT_BYTES 16
#define BOARD_CHUNK_HEADER_BYTES 8

// desktop.c or cortex-m4.c
extern const size_t kChunkLimit;
extern const size_t kSlotLimit;
double clockMilliseconds(void);
void sleepMilliseconds(double milliseconds);
// Both give 0 where instructions cannot be counted.
uint64_t readTicks(void);
double instructionsBetween(uint64_t start, uint64_t end);
bool wasAskedToStop(void);

// host.c
int runHost(void);

// loader.c
txScript* compileFile(txMachine* the, const char* path, txUnsigned flags);

// memory.c
txByte* chunksEnd(txMachine* the);
long boardChunkBytes(txMachine* the, txByte* from);
void markStack(txMachine* the);
long stackSlotsBelow(txMachine* the, txSlot* top);
void watchMemory(txMachine* the);
void excludeFromUsage(txMachine* the, void (*allocate)(txMachine*, void*), void* context);
void sampleMemory(txMachine* the);
void sampleMemoryIfDue(txMachine* the);
// Calls a function, and forgets how much stack it used.
void callOffTheRecord(txMachine* the, txSlot* function);
void reportMemory(txMachine* the);

#endif
