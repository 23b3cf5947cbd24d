import { checkDeviceRules } from "./harness/suite";

checkDeviceRules("xs");
