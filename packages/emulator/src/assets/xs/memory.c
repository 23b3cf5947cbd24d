// Gives XS its memory, and measures what a program would need of a board's.
#include "host.h"

#define UNUSED_STACK ((txSlot*)1)
#define LONGEST_GAP 32

static txByte* chunkRegion;
static size_t chunkRegionUsed;
static size_t slotsGiven;

typedef struct {
  long slots;
  long chunkBytes;
} Usage;

static bool isWatching;
static bool isSampleDue;
static Usage excluded;
static Usage peak;
static txSlot* stackStart;
static long stackPeak;

txByte* chunksEnd(txMachine* the) { return the->firstBlock->current; }

// An array keeps its elements in a chunk, as slots, which are larger on a 64-bit machine.
static long arrayExcess(txMachine* the, txByte* from) {
  long excess = 0;
  for (txSlot* heap = the->firstHeap; heap; heap = heap->next) {
    for (txSlot* slot = heap + 1; slot < heap->value.reference; slot++) {
      if (slot->kind != XS_ARRAY_KIND && slot->kind != XS_STACK_KIND) continue;
      txByte* data = (txByte*)slot->value.array.address;
      if (data < from) continue;
      long elements = (((txChunk*)data - 1)->size - sizeof(txChunk)) / sizeof(txSlot);
      excess += elements * (sizeof(txSlot) - BOARD_SLOT_BYTES);
    }
  }
  return excess;
}

long boardChunkBytes(txMachine* the, txByte* from) {
  long bytes = 0;
  for (txByte* at = from; at < chunksEnd(the); at = ((txChunk*)at)->temporary)
    bytes += ((txChunk*)at)->size - sizeof(txChunk) + BOARD_CHUNK_HEADER_BYTES;
  return bytes ? bytes - arrayExcess(the, from) : 0;
}

static long allChunkBytes(txMachine* the) {
  return boardChunkBytes(the, (txByte*)(the->firstBlock + 1));
}

static void raisePeak(long* highest, long value) {
  if (value > *highest) *highest = value;
}

// XS asks for more memory only after it has collected, so what is in use then is live. Growing in
// small steps makes it ask at every new peak.
static txSize smallStep(txSize size, txSize least) { return size / 64 > least ? size / 64 : least; }

void* fxAllocateChunks(txMachine* the, txSize size) {
  if (isWatching) {
    // The chunk that is being asked for may die before the next collection. The meter samples again
    // at the next call or loop, when it is known whether the chunk holds slots or bytes.
    the->meterCount = the->meterIndex;
    isSampleDue = true;
    raisePeak(&peak.chunkBytes, allChunkBytes(the) - excluded.chunkBytes);
    the->minimumChunksSize = smallStep(the->currentChunksSize, 512) & ~15;
  }
  // One contiguous region, which XS merges into one block.
  if (!chunkRegion) chunkRegion = malloc(kChunkLimit);
  if (!chunkRegion || size < 0 || chunkRegionUsed + size > kChunkLimit)
    fxAbort(the, XS_NOT_ENOUGH_MEMORY_EXIT);
  chunkRegionUsed += size;
  return chunkRegion + chunkRegionUsed - size;
}

txSlot* fxAllocateSlots(txMachine* the, txSize count) {
  if (isWatching) {
    raisePeak(&peak.slots, the->currentHeapCount - excluded.slots);
    the->minimumHeapCount = smallStep(the->currentHeapCount, 64);
  }
  slotsGiven += count;
  txSlot* slots = slotsGiven > kSlotLimit ? NULL : calloc(count, sizeof(txSlot));
  if (!slots) fxAbort(the, XS_NOT_ENOUGH_MEMORY_EXIT);
  return slots;
}

// The process ends with its one machine.
void fxFreeChunks(txMachine* the, void* chunks) {}
void fxFreeSlots(txMachine* the, void* slots) {}

void markStack(txMachine* the) {
  for (txSlot* slot = the->stackBottom; slot < the->stack; slot++) slot->next = UNUSED_STACK;
}

// Looks from the top down, since XS borrows the stack's far end to print numbers.
long stackSlotsBelow(txMachine* the, txSlot* top) {
  txSlot* deepest = top;
  for (txSlot* slot = top - 1; slot >= the->stackBottom && deepest - slot <= LONGEST_GAP; slot--)
    if (slot->next != UNUSED_STACK) deepest = slot;
  return top - deepest;
}

static Usage liveUsage(txMachine* the) {
  fxCollectGarbage(the);
  return (Usage){the->currentHeapCount, allChunkBytes(the)};
}

// What exists by now is the engine's, the host's and the library's, which a board keeps in ROM.
void watchMemory(txMachine* the) {
  excluded = liveUsage(the);
  the->minimumChunksSize = 512;
  the->minimumHeapCount = 64;
  stackStart = the->stack;
  markStack(the);
  isWatching = true;
}

void excludeFromUsage(txMachine* the, void (*allocate)(txMachine*, void*), void* context) {
  bool wasWatching = isWatching;
  isWatching = false;
  Usage before = liveUsage(the);
  allocate(the, context);
  Usage after = liveUsage(the);
  excluded.slots += after.slots - before.slots;
  excluded.chunkBytes += after.chunkBytes - before.chunkBytes;
  isWatching = wasWatching;
}

void sampleMemory(txMachine* the) {
  if (!isWatching) return;
  Usage live = liveUsage(the);
  raisePeak(&peak.slots, live.slots - excluded.slots);
  raisePeak(&peak.chunkBytes, live.chunkBytes - excluded.chunkBytes);
}

void sampleMemoryIfDue(txMachine* the) {
  if (isSampleDue) sampleMemory(the);
  isSampleDue = false;
}

void callOffTheRecord(txMachine* the, txSlot* function) {
  if (isWatching) raisePeak(&stackPeak, stackSlotsBelow(the, stackStart));
  mxPushUndefined();
  mxPushSlot(function);
  mxCall();
  mxRunCount(0);
  if (isWatching) markStack(the);
}

void reportMemory(txMachine* the) {
  if (!isWatching) return;
  raisePeak(&stackPeak, stackSlotsBelow(the, stackStart));
  printf("@@.[\"xs-memory\",%ld,%ld,%ld]\n", peak.slots, peak.chunkBytes, stackPeak);
}
