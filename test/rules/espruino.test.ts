import { checkDeviceRules } from "./harness/suite";

checkDeviceRules("espruino");
