import { InputError } from '../../engine/inputError';
import { applyScenario } from '../../engine/scenario/applyScenario';
import { formatCount } from '../../wording/numbers';
import type { InputFile } from '../sheets/openFiles';
import { FORMAT_VERSION, type SavedPlan, type SavedWork } from './savedWork';
import { fromStoredPlan } from './storedPlan';
import { fromTypedJson, toTypedJson } from './typedJson';
import { readWorkspace } from './workspaceSchema';

const STUDIO_FORMAT = 'linehaul-studio';

/** Gzipped JSON. It takes any workspace and version, so that saved work which cannot be read can still be handed over. */
export async function writeStudioFile(
  work: { readonly workspace?: unknown; readonly plans?: readonly SavedPlan[] },
  version: unknown = FORMAT_VERSION,
): Promise<Blob> {
  const json = new Blob([toTypedJson({ format: STUDIO_FORMAT, version, ...work })]);
  return new Response(json.stream().pipeThrough(new CompressionStream('gzip'))).blob();
}

function parsed({ name, bytes }: InputFile): Record<string, unknown> {
  let content: Record<string, unknown>;
  try {
    content = Object(fromTypedJson(new TextDecoder().decode(bytes)));
  } catch {
    throw new InputError(`${name} is damaged or incomplete, or is no studio file. Save or download it again.`);
  }
  if (content.format !== STUDIO_FORMAT) throw new InputError(`${name} is not a studio file.`);
  return content;
}

/** Reads an unpacked studio file. A damaged plan is left out with a note; any other damage throws. */
export function readStudioFile(file: InputFile): { work: SavedWork; notes: string[] } {
  const content = parsed(file);
  const workspace = readWorkspace(file.name, content.version, content.workspace);
  const given: Partial<Record<keyof SavedPlan, unknown>>[] = Array.isArray(content.plans) ? content.plans : [];
  const plans = workspace.scenarios.flatMap(({ id, scenario }) => {
    const own = given.filter((saved) => saved?.scenarioId === id);
    const network = own.length > 0 ? applyScenario(workspace.baseline, scenario) : workspace.baseline;
    return own.flatMap((saved) => fromStoredPlan(saved.plan, network) ?? []).map((plan) => ({ scenarioId: id, plan }));
  });
  const lost = given.length - plans.length;
  return {
    work: { workspace, plans },
    notes: lost > 0 ? [`${file.name}: ${formatCount(lost, 'damaged plan')} will be solved again.`] : [],
  };
}
