// The text of a program while it is being written.
import type { Device } from "./device";
import type { Random } from "./random";

export const float = (value: number): string => `${Number.isInteger(value) ? value.toFixed(1) : value}f`;
export const braces = (items: readonly (string | number)[]): string => `{${items.join(", ")}}`;
export const bool = (value: boolean): string => (value ? "VK_TRUE" : "VK_FALSE");

type Members = Record<string, string | number | undefined>;

export const designated = (members: Members): string =>
  braces(Object.entries(members).flatMap(([name, value]) => (value === undefined ? [] : `.${name} = ${value}`)));

export const structureType = (type: string): string =>
  `VK_STRUCTURE_TYPE${type
    .slice(2)
    .replace(/EXT$|[A-Z\d]/g, "_$&")
    .toUpperCase()}`;

export class Source {
  /** One statement a line, so that a mistake can drop, repeat or move it. */
  readonly declarations: string[] = [];
  readonly commands: string[] = [];
  readonly cleanUp: string[] = [];
  private names = 0;

  constructor(
    readonly random: Random,
    readonly device: Device,
  ) {}

  name(stem: string): string {
    return `${stem}${++this.names}`;
  }

  declare(type: string, stem: string, value: string): string {
    const name = this.name(stem);
    this.declarations.push(`${type} ${name} = ${value};`);
    return name;
  }

  array(type: string, stem: string, items: readonly (string | number)[]): string {
    const name = this.name(stem);
    this.declarations.push(`${type} ${name}[] = ${braces(items)};`);
    return name;
  }

  /** Declares a Vulkan struct with its sType, and gives its address. */
  info(type: string, stem: string, members: Members = {}): string {
    return `&${this.declare(type, stem, designated({ sType: structureType(type), ...members }))}`;
  }

  /** Declares a handle that `command` fills in. */
  create(type: string, stem: string, command: string, ...values: string[]): string {
    const name = this.declare(type, stem, "VK_NULL_HANDLE");
    this.declarations.push(`${command}(device, ${values.join(", ")}, &${name});`);
    return name;
  }

  buffer(usage: string, array: string): string {
    const name = this.declare(
      "VkBuffer",
      "buffer",
      `pgCreateBuffer(VK_BUFFER_USAGE_${usage}, ${array}, sizeof(${array}))`,
    );
    this.destroyAtTimes("vkDestroyBuffer", name);
    return name;
  }

  destroyAtTimes(command: string, handle: string): void {
    if (this.random.chance(0.3)) this.cleanUp.push(`${command}(device, ${handle}, nullptr);`);
  }

  call(command: string, ...values: (string | number)[]): void {
    this.commands.push(`${command}(${values.join(", ")});`);
  }
}
