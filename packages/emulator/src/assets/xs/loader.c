// Compiles files and loads them as a board does: with code, strings and names outside the heap.
#include "host.h"
#include "xsScript.h"

static txScript* compile(txMachine* the, void* stream, txGetter getter, txUnsigned flags,
                         const char* path) {
  txParser parser;
  txParserJump jump;
  txScript* volatile script = NULL;
  fxInitializeParser(&parser, the, the->parserBufferSize, the->parserTableModulo);
  parser.firstJump = &jump;
  if (c_setjmp(jump.jmp_buf) == 0) {
    if (path) parser.path = fxNewParserSymbol(&parser, (txString)path);
    fxParserTree(&parser, stream, getter, flags, NULL);
    fxParserHoist(&parser);
    fxParserBind(&parser);
    script = fxParserCode(&parser);
  }
  fxTerminateParser(&parser);
  return script;
}

txScript* fxParseScript(txMachine* the, void* stream, txGetter getter, txUnsigned flags) {
  return compile(the, stream, getter, flags, NULL);
}

txScript* compileFile(txMachine* the, const char* path, txUnsigned flags) {
  FILE* file = fopen(path, "rb");
  if (!file) mxUnknownError("cannot read %s", path);
  txScript* script = compile(the, file, (txGetter)fgetc, flags, path);
  fclose(file);
  if (!script) mxSyntaxError("XS cannot compile the program");
  return script;
}

// The "archive" form of an instruction points into the script instead of copying from it.
static txU1 archiveForm(txU1 code) {
  if (code >= XS_CODE_CODE_1 && code <= XS_CODE_CODE_4)
    return code - XS_CODE_CODE_1 + XS_CODE_CODE_ARCHIVE_1;
  if (code >= XS_CODE_STRING_1 && code <= XS_CODE_STRING_4)
    return code - XS_CODE_STRING_1 + XS_CODE_STRING_ARCHIVE_1;
  return code;
}

// A size of 0 marks an instruction with a name; -N, one whose data's length takes N bytes.
static size_t instructionBytes(const txU1* instruction) {
  int size = gxCodeSizes[*instruction];
  if (size > 0) return size;
  if (size == 0) return 1 + sizeof(txID);
  size_t length = 0;
  for (int index = -size; index > 0; index--) length = length << 8 | instruction[index];
  return 1 - size + length;
}

static void linkScript(txMachine* the, void* context) {
  txScript* script = context;
  txID count;
  memcpy(&count, script->symbolsBuffer, sizeof count);
  txID* ids = calloc(count, sizeof(txID));
  char* name = (char*)script->symbolsBuffer + sizeof count;
  for (txID index = 1; index < count; index++, name += strlen(name) + 1)
    ids[index] = fxNewNameC(the, name);

  txU1* end = (txU1*)script->codeBuffer + script->codeSize;
  for (txU1* at = (txU1*)script->codeBuffer; at < end; at += instructionBytes(at)) {
    *at = archiveForm(*at);
    if (gxCodeSizes[*at] != 0) continue;
    txID id;
    memcpy(&id, at + 1, sizeof id);
    memcpy(at + 1, ids + id, sizeof id);
  }
  free(ids);
  // XS neither links nor frees a script that has no symbols.
  script->symbolsBuffer = NULL;
}

txID fxFindModule(txMachine* the, txSlot* realm, txID importer, txSlot* specifier) {
  char name[64];
  fxToStringBuffer(the, specifier, name, sizeof name);
  return strncmp(name, "./", 2) ? XS_NO_ID : fxID(the, name + 2);
}

void fxLoadModule(txMachine* the, txSlot* module, txID id) {
  // Line numbers cost instructions, so a program that is measured goes without.
  mxPush(mxGlobal);
  mxGetID(fxID(the, "__microcalcLines"));
  txUnsigned flags = fxToBoolean(the, the->stack) ? mxDebugFlag : 0;
  mxPop();
  txScript* script = compileFile(the, fxGetKeyName(the, id), flags);
  excludeFromUsage(the, linkScript, script);
  fxResolveModule(the, module, id, script, NULL, NULL);
}
