import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';
import { packageFolder } from '../../workspace.js';

/** Functions of up to this many expressions are inlined, if they have no loop. */
const INLINE_SIZE = 60;

async function translate(folder: string): Promise<Uint8Array> {
  let binary: Uint8Array | undefined;
  const { error } = await asc.main(
    [
      'index.ts',
      `--baseDir=${packageFolder(folder)}`,
      '--outFile=kernel.wasm',
      '--runtime=stub',
      '--enable=simd',
      '--uncheckedBehavior=always',
      '--noAssert',
      // A warning about vectors in the signatures of functions, none of which JavaScript calls.
      '--disableWarning=112',
      // The fuzzy kernel's postings are padded with the address 0, which must not hold data.
      '--memoryBase=64',
      '--use=abort=',
    ],
    {
      stderr: process.stderr,
      writeFile(_, contents) {
        if (typeof contents !== 'string') binary = contents;
      },
    },
  );
  if (error || !binary) throw new Error('the kernel does not compile', { cause: error });
  return binary;
}

/**
 * Binaryen is run by hand, because the compiler's own settings inline every function that has one caller. V8 switches
 * to optimized code only between two calls of a function, so each inner loop must stay a function of its own.
 */
function optimize(binary: Uint8Array): Uint8Array {
  const module = binaryen.readBinary(binary);
  const { MutableGlobals, SignExt, NontrappingFPToInt, BulkMemory, BulkMemoryOpt, SIMD128 } =
    binaryen.Features;
  module.setFeatures(MutableGlobals | SignExt | NontrappingFPToInt | BulkMemory | BulkMemoryOpt | SIMD128);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setZeroFilledMemory(true);
  binaryen.setOneCallerInlineMaxSize(0);
  binaryen.setFlexibleInlineMaxSize(INLINE_SIZE);
  module.optimize();
  module.optimize();
  const optimized = module.emitBinary();
  module.dispose();
  return optimized;
}

/** The text of the TypeScript module that holds the kernel in a folder. */
export async function generateModule(folder: string): Promise<string> {
  return `// Made by tools/generate/kernels.ts from packages/${folder}.

export const KERNEL_JSON: string =
  '${JSON.stringify([...optimize(await translate(folder))])}';
`;
}
