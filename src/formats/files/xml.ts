import { XmlElement, XmlError, parseXml as parse } from '@rgrove/parse-xml';
import { Fields, invalid, lineAt } from './fields.js';
import { MAX_DEPTH } from './limits.js';

/** An element, read like a JSON object: its attributes are the fields, and its children the objects and lists. */
class XmlFields extends Fields {
  override readonly tag: string;

  constructor(
    file: string,
    private readonly source: string,
    private readonly element: XmlElement,
    depth = 0,
  ) {
    super(file, element.attributes, '', depth);
    this.tag = element.name;
  }

  override get place(): string {
    return `line ${lineAt(this.source, this.element.start)}, <${this.tag}>`;
  }

  override get text(): string {
    return this.element.children.map((node) => (node.type === 'text' && 'text' in node ? node.text : '')).join('');
  }

  override names(): string[] {
    const tags = this.element.children.flatMap((node) => (node instanceof XmlElement ? node.name : []));
    return [...new Set([...super.names(), ...tags])];
  }

  override optional(name: string): Fields | undefined {
    return this.list(name)[0];
  }

  override list(name: string, ...tags: string[]): Fields[] {
    const wanted = tags.length > 0 ? tags : [name];
    const children = this.element.children.filter((node) => node instanceof XmlElement && wanted.includes(node.name));
    if (children.length > 0 && this.depth >= MAX_DEPTH) this.fail(`it is nested more than ${MAX_DEPTH} levels deep.`);
    return children.map((node) => new XmlFields(this.file, this.source, node as XmlElement, this.depth + 1));
  }
}

/** Parses XML and gives its root element. Entities that the file defines are refused, and nothing is fetched. */
export function parseXml(text: string, file: string): Fields {
  // A declaration must come first, so one that follows blank lines is blanked too, which keeps the line numbers.
  const source = text.replace(/^(\s+)<\?xml[^>]*>/, '$1');
  try {
    return new XmlFields(file, source, parse(source, { includeOffsets: true }).root!);
  } catch (error) {
    if (error instanceof XmlError) {
      const cause = error.message.replace(/ \(line \d[^]*/, '').slice(0, 200);
      throw invalid(
        file,
        `line ${error.line}, column ${error.column}`,
        `it is not valid XML (${cause}). Save it again.`,
      );
    }
    // The parser's only other failure is to run out of stack.
    throw invalid(file, '', `it is nested more than ${MAX_DEPTH} levels deep.`);
  }
}
