// Runs prelude.js, which loads main.js, both from the current folder. Records go to standard output.
#include "host.h"

#define STACK_SLOTS 4096
#define METER_INTERVAL 100000
#define FRAMES_REPORTED 30

static bool hasPromiseJobs;
static bool wantsMemoryWatched;

void fxQueuePromiseJobs(txMachine* the) { hasPromiseJobs = true; }

static void callPrelude(txMachine* the, const char* name, txSlot* argument) {
  mxPush(mxGlobal);
  mxGetID(fxID(the, "__microcalc"));
  mxDub();
  mxGetID(fxID(the, (txString)name));
  mxCall();
  mxPushSlot(argument);
  mxRunCount(1);
}

static const char* abortReason(int status) {
  switch (status) {
    case XS_STACK_OVERFLOW_EXIT: return "stack";
    case XS_NOT_ENOUGH_MEMORY_EXIT:
    case XS_NO_MORE_KEYS_EXIT: return "heap";
    case XS_TOO_MUCH_COMPUTATION_EXIT: return "time";
    default: return "engine";
  }
}

// Allocates nothing, since the heap or the stack may be full.
static void printFrames(txMachine* the) {
#ifdef mxDebug
  int count = 0;
  for (txSlot* frame = the->frame; frame && count < FRAMES_REPORTED; frame = frame->next) {
    txSlot* environment = mxFrameToEnvironment(frame);
    if (frame->flag & XS_C_FLAG || environment->ID == XS_NO_ID) continue;
    printf("at (%s:%d)\\n", fxGetKeyName(the, environment->ID),
           (int)environment->value.environment.line);
    count++;
  }
#endif
}

void fxAbort(txMachine* the, int status) {
  static bool isReporting;
  bool isException = status == XS_UNHANDLED_EXCEPTION_EXIT || status == XS_UNHANDLED_REJECTION_EXIT;
  if (isException && !isReporting) {
    isReporting = true;
    txSlot exception = mxException;
    callPrelude(the, "uncaught", &exception);
  } else {
    reportMemory(the);
    printf("@@.[\"abort\",\"%s\",\"", abortReason(status));
    printFrames(the);
    printf("\"]\n");
  }
  exit(1);
}

static txBoolean onMeter(txMachine* the, txU4 count) {
  sampleMemoryIfDue(the);
  return !wasAskedToStop();
}

static void hostWrite(txMachine* the) {
  puts(fxToString(the, mxArgv(0)));
  fflush(stdout);
}

static void hostNow(txMachine* the) { fxNumber(the, mxResult, clockMilliseconds()); }

static void hostSleep(txMachine* the) {
  sleepMilliseconds(fxToNumber(the, mxArgv(0)));
  if (wasAskedToStop()) fxAbort(the, XS_TOO_MUCH_COMPUTATION_EXIT);
}

static void hostWatchMemory(txMachine* the) { wantsMemoryWatched = true; }

// Large steps are faster, where no peak is looked for.
static void hostGrowQuickly(txMachine* the) {
  the->minimumChunksSize = kChunkLimit / 16;
  the->minimumHeapCount = kSlotLimit / 16;
}

static void hostOffTheRecord(txMachine* the) { callOffTheRecord(the, mxArgv(0)); }

static void setFigure(txMachine* the, const char* name, double value) {
  mxPushNumber(value);
  mxPushSlot(mxResult);
  mxSetID(fxID(the, (txString)name));
  mxPop();
}

// count(f, ...arguments) calls f with the collector off, so that even garbage is counted.
static void hostCount(txMachine* the) {
  txInteger argumentCount = mxArgc - 1;
  fxEnableGarbageCollection(the, 0);
  txSlot* top = the->stack;
  markStack(the);
  mxPushUndefined();
  mxPushSlot(mxArgv(0));
  mxCall();
  for (txInteger index = 1; index <= argumentCount; index++) mxPushSlot(mxArgv(index));

  txSize slots = the->currentHeapCount;
  txByte* chunks = chunksEnd(the);
  // A meter check inside the call would add to its instructions.
  fxBeginMetering(the, onMeter, readTicks() ? 0 : METER_INTERVAL);
  uint64_t start = readTicks();
  mxTry(the) { mxRunCount(argumentCount); }
  mxCatch(the) {
    fxEnableGarbageCollection(the, 1);
    fxJump(the);
  }
  double instructions = instructionsBetween(start, readTicks());
  double bytecodes = the->meterIndex;
  long bytes = (the->currentHeapCount - slots) * BOARD_SLOT_BYTES + boardChunkBytes(the, chunks);
  long stackSlots = stackSlotsBelow(the, top);
  fxEnableGarbageCollection(the, 1);

  fxNewObject(the);
  mxPullSlot(mxResult);
  mxPushSlot(mxResult);
  mxSetID(fxID(the, "value"));
  mxPop();
  setFigure(the, "instructions", instructions);
  setFigure(the, "bytecodes", bytecodes);
  setFigure(the, "allocatedBytes", bytes);
  setFigure(the, "stackSlots", stackSlots);
}

static void defineHost(txMachine* the) {
  static const struct {
    const char* name;
    txCallback callback;
  } functions[] = {
      {"write", hostWrite}, {"now", hostNow},                 {"sleep", hostSleep},
      {"count", hostCount}, {"watchMemory", hostWatchMemory}, {"offTheRecord", hostOffTheRecord},
      {"growQuickly", hostGrowQuickly},
  };
  txSlot* last = fxNewObject(the);
  for (size_t index = 0; index < sizeof functions / sizeof *functions; index++) {
    txID id = fxID(the, (txString)functions[index].name);
    last = fxNextHostFunctionProperty(the, last, functions[index].callback, 1, id, XS_NO_FLAG);
  }
  mxPush(mxGlobal);
  mxSetID(fxID(the, "__microcalcHost"));
  mxPop();
}

static void runPrelude(txMachine* the) {
  txSlot* program = mxProgram.value.reference;
  txSlot* realm = mxModuleInstanceInternal(program)->value.module.realm;
  fxRunScript(the, compileFile(the, "prelude.js", mxProgramFlag), mxRealmGlobal(realm), NULL,
              mxRealmClosures(realm)->value.reference, NULL, program);
  mxPop();
}

// Each turn starts the program or fires one timer, and then settles promises.
static bool runTurn(txMachine* the) {
  if (wantsMemoryWatched) watchMemory(the);
  wantsMemoryWatched = false;
  callPrelude(the, "turn", &mxUndefined);
  bool didWork = fxToBoolean(the, the->stack);
  mxPop();
  while (hasPromiseJobs) {
    hasPromiseJobs = false;
    fxRunPromiseJobs(the);
  }
  fxCheckUnhandledRejections(the, 1);
  sampleMemory(the);
  return didWork;
}

int runHost(void) {
  txCreation creation = {
      .initialChunkSize = 16 * 1024,
      .incrementalChunkSize = 4 * 1024,
      .initialHeapCount = 1024,
      .incrementalHeapCount = 256,
      .stackCount = STACK_SLOTS,
      .initialKeyCount = 2048,
      .incrementalKeyCount = 1024,
      .nameModulo = 1993,
      .symbolModulo = 127,
      .parserBufferSize = 512 * 1024,
      .parserTableModulo = 1993,
  };
  fxInitializeSharedCluster();
  txMachine* the = fxCreateMachine(&creation, "microcalc", NULL, 0);
  if (!the) return 1;
  fxBeginMetering(the, onMeter, METER_INTERVAL);
  fxBeginHost(the);
  mxTry(the) {
    defineHost(the);
    runPrelude(the);
    while (runTurn(the)) continue;
  }
  mxCatch(the) { fxAbort(the, XS_UNHANDLED_EXCEPTION_EXIT); }
  reportMemory(the);
  callPrelude(the, "end", &mxUndefined);
  return 0;
}
