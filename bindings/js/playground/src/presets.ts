import type { State } from "./state";

const OCTET = String.raw`(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`;

/** The page opens on the first. */
export const PRESETS: { name: string; state: Partial<State> }[] = [
  {
    name: "Gift code",
    state: {
      pattern: "(GIFT|GOLD)-[A-Z]{2,6}-[0-9]{1,4}",
      text: "GO",
      right: String.raw`G[A-Z]{3}-[A-Z]{2,6}-\d+`,
    },
  },
  {
    name: "Password rule",
    state: {
      pattern: String.raw`^(?=.*\d)(?=.*[a-z])(?=.*[A-Z])\S{8,21}$`,
      text: "hunter22",
      right: String.raw`^(?=.*\d)(?=.*[A-Za-z])\S{8,21}$`,
    },
  },
  {
    name: "IPv4 address",
    state: {
      pattern: String.raw`(${OCTET}\.){3}${OCTET}`,
      text: "192.168.25",
      right: String.raw`(\d{1,3}\.){3}\d{1,3}`,
    },
  },
  {
    name: "Decimal number",
    state: {
      pattern: String.raw`-?(0|[1-9]\d*)(\.\d+)?`,
      text: "-0",
      right: String.raw`-?\d+(\.\d*)?`,
    },
  },
  {
    name: "PIN without repeats",
    state: {
      pattern: String.raw`\d{4,6}`,
      not: String.raw`.*(\d).*\1.*`,
      text: "12",
      right: "[0-9]{4}",
    },
  },
  {
    name: "hashcat mask",
    state: { pattern: "?u?l?l?l?d?d", syntax: "mask", right: "?u?l?l?a?d?d" },
  },
];
