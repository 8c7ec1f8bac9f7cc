// stb_image.h, for PNG and JPEG. The host decodes; the header gives the result memory from `malloc`.

import { type Declaration, Halt, type Host, type Pointer, type Surroundings } from "../../language/library";
import { NOT_MODELLED } from "../../problem";
import { hostFunction, libraryOf, unmodelledNames } from "../declare";
import { DecodedFiles } from "../decodedFiles";
import { arrange, type Picture } from "./picture";

const OUTPUTS = "int* x, int* y, int* channels_in_file";

const HEADER = `
int __stbi_describe(int opened, ${OUTPUTS}) {
    if (!opened) return 0;
    if (x) *x = __stbi_measure(0);
    if (y) *y = __stbi_measure(1);
    if (channels_in_file) *channels_in_file = __stbi_measure(2);
    return 1;
}
stbi_uc* __stbi_take(int opened, ${OUTPUTS}, int desired_channels) {
    if (!__stbi_describe(opened, x, y, channels_in_file)) return nullptr;
    if (desired_channels < 0 || desired_channels > 4) return nullptr;
    int channels = desired_channels ? desired_channels : __stbi_measure(2);
    stbi_uc* samples = (stbi_uc*)malloc((size_t)__stbi_measure(0) * __stbi_measure(1) * channels);
    __stbi_read(samples, channels);
    return samples;
}
stbi_uc* stbi_load(const char* filename, ${OUTPUTS}, int desired_channels) {
    return __stbi_take(__stbi_open(filename), x, y, channels_in_file, desired_channels);
}
stbi_uc* stbi_load_from_memory(const stbi_uc* buffer, int len, ${OUTPUTS}, int desired_channels) {
    return __stbi_take(__stbi_open_memory(buffer, len), x, y, channels_in_file, desired_channels);
}
int stbi_info(const char* filename, ${OUTPUTS}) {
    return __stbi_describe(__stbi_open(filename), x, y, channels_in_file);
}
int stbi_info_from_memory(const stbi_uc* buffer, int len, ${OUTPUTS}) {
    return __stbi_describe(__stbi_open_memory(buffer, len), x, y, channels_in_file);
}
void stbi_image_free(void* retval_from_stbi_load) {
    free(retval_from_stbi_load);
}
`;

const CHANNELS = ["STBI_default", "STBI_grey", "STBI_grey_alpha", "STBI_rgb", "STBI_rgb_alpha"];

export const stbImageLibrary = libraryOf(
  {
    stbi_uc: { kind: "alias", type: "unsigned char" },
    stbi_us: { kind: "alias", type: "unsigned short" },
    ...Object.fromEntries(
      CHANNELS.map((name, value): [string, Declaration] => [name, { kind: "macro", body: `${value}` }]),
    ),
    stbi_failure_reason: hostFunction("const char*"),
    stbi_set_flip_vertically_on_load: hostFunction("void", "int flag_true_if_should_flip"),
    __stbi_open: hostFunction("int", "const char* filename"),
    __stbi_open_memory: hostFunction("int", "const unsigned char* buffer", "int len"),
    __stbi_measure: hostFunction("int", "int which"),
    __stbi_read: hostFunction("void", "unsigned char* samples", "int channels"),
    ...unmodelledNames(`stbi_loadf stbi_loadf_from_memory stbi_loadf_from_file stbi_load_16 stbi_load_16_from_memory
      stbi_load_from_file stbi_load_from_callbacks stbi_load_gif_from_memory stbi_io_callbacks stbi_is_hdr
      stbi_is_hdr_from_memory stbi_is_16_bit stbi_info_from_file stbi_set_flip_vertically_on_load_thread
      stbi_set_unpremultiply_on_load stbi_convert_iphone_png_to_rgb`),
  },
  { namespace: "", text: HEADER },
);

let decoders: Record<"PNG" | "JPEG", (file: Uint8Array) => Picture> | undefined;

/** Must have finished before a program loads a picture. */
export async function loadPictureDecoders(): Promise<void> {
  const [{ decodePng }, { decodeJpeg }] = await Promise.all([import("./png"), import("./jpeg")]);
  decoders = { PNG: decodePng, JPEG: decodeJpeg };
}

/** By their first bytes. TGA, which stb_image reads too, has no mark but its file's name. */
const OTHER_FORMATS = { BMP: /^BM/, GIF: /^GIF8/, HDR: /^#\?R/, PSD: /^8BPS/, PNM: /^P[56]/ };

const pictures = new DecodedFiles<Picture>(({ samples }) => 2 * samples.length);

/** The picture, or stb_image's reason for having none. */
function decodeFile(file: Uint8Array, path = ""): Picture | string {
  const start = String.fromCharCode(...file.subarray(0, 4));
  const format = start === "\x89PNG" ? "PNG" : start.startsWith("\xff\xd8") ? "JPEG" : undefined;
  if (!format) {
    const other = /\.tga$/i.test(path)
      ? "TGA"
      : Object.entries(OTHER_FORMATS).find(([, mark]) => mark.test(start))?.[0];
    if (!other) return "unknown image type";
    const message = `stb_image reads ${other} files, but the playground models only PNG and JPEG.`;
    throw new Halt({ id: NOT_MODELLED, message, fix: "Save the picture as a PNG file." });
  }
  const decode = decoders?.[format];
  if (!decode) throw new Error("the picture decoders are not loaded");
  try {
    return pictures.get(file, () => decode(file));
  } catch (error) {
    if (error instanceof Halt) throw error;
    return `Corrupt ${format}`;
  }
}

export function stbImageHost(surroundings: Surroundings): Host {
  let picture: Picture = { width: 0, height: 0, channels: 0, samples: new Uint8Array() };
  let reason: string | null = null;
  let flipped = false;

  function open(outcome: Picture | string): boolean {
    if (typeof outcome === "string") reason = outcome;
    else picture = outcome;
    return outcome === picture;
  }

  return {
    call({ name, span }, [first, second]) {
      const pointer = first as Pointer | null;
      switch (name) {
        case "__stbi_open": {
          const path = pointer?.text();
          const file = path === undefined ? undefined : surroundings.readFile(path, span);
          return open(file ? decodeFile(file, path) : "can't fopen");
        }
        case "__stbi_open_memory":
          return open(decodeFile(pointer?.bytes(Math.max(second as number, 0)) ?? new Uint8Array()));
        case "__stbi_measure":
          return [picture.width, picture.height, picture.channels][first as number];
        case "__stbi_read": {
          const samples = arrange(picture, second as number, flipped);
          surroundings.sawPicture?.({ ...picture, samples });
          pointer?.write?.(samples);
          return undefined;
        }
        case "stbi_failure_reason":
          return reason;
        default:
          flipped = first !== 0;
          return undefined;
      }
    },
  };
}
