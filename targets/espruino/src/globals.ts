export const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

/** Global names that some board's firmware defines, or that its system software relies on. */
const GLOBALS = words(`
  Array ArrayBuffer ArrayBufferView Boolean DataView Date Error Float32Array Float64Array Function
  Infinity Int16Array Int32Array Int8Array InternalError JSON Math NaN Number Object Promise
  ReferenceError RegExp String SyntaxError TypeError Uint16Array Uint24Array Uint32Array Uint8Array
  Uint8ClampedArray arguments decodeURIComponent encodeURIComponent eval global globalThis isFinite
  isNaN parseFloat parseInt undefined
  analogRead analogWrite atob btoa changeInterval clearInterval clearTimeout clearWatch console
  digitalPulse digitalRead digitalWrite dump echo edit getPinMode getSerial getTime load peek16
  peek32 peek8 pinMode poke16 poke32 poke8 print process quit require reset save setBusyIndicator
  setDeepSleep setInterval setSleepIndicator setTime setTimeout setWatch shiftOut trace url
  AES Bangle Bluetooth E ESP32 ESP8266 FET File Graphics HIGH Jolt LOW LoopbackA LoopbackB Modules
  NRF NodeMCU OneWire Pin Pixl Puck StorageFile Telnet Terminal USB VIBRATE WIDGETS Waveform g
`);

const PIN_OR_PORT = /^([A-HV]\d{1,2}|Q\d|(BTN|LED|I2C|SPI|Serial)\d?)$/;

export function isEspruinoGlobal(name: string): boolean {
  return GLOBALS.has(name) || PIN_OR_PORT.test(name);
}

/** Modules that are built into some board's firmware. */
const MODULES = words(`
  AT CC3000 ESP8266 EspruinoWiFi Flash NetworkJS Storage TelnetServer WIZnet Wifi crypto dgram fs
  heatshrink http locale neopixel net tensorflow timer tls tv
`);

export function isEspruinoModule(specifier: string): boolean {
  return MODULES.has(specifier);
}

/** Words that Espruino's lexer never takes for a name. */
export const KEYWORDS: ReadonlySet<string> = words(`
  break case catch class const continue debugger default delete do else extends false finally for
  function if in instanceof let new null of return static super switch this throw true try typeof
  undefined var void while
`);
