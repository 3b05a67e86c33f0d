import type * as TypeScript from 'typescript';
import { ts } from './compiler.js';
import { isForeignMember, isForeignType, isInstalled } from './origins.js';
import { patternOf } from './patterns.js';
import type { Project } from './projects.js';
import * as react from './reactTypes.js';
import { spellingOf } from './references.js';
import type { Member, ObjectShape, Shape } from './shape.js';

type Type = TypeScript.Type;

// A generic type can grow without end, and a library's theme or `sx` has thousands of members.
const MAX_DEPTH = 24;
const MAX_OBJECTS = 500;
const MAX_LIBRARY_DEPTH = 2;
const MAX_LIBRARY_MEMBERS = 40;
/** Literals beside `string` are only for the controls. */
const MAX_SUGGESTIONS = 60;

const ANYTHING: Shape = { loose: true, optional: true };
const ANY_OBJECT: ObjectShape = { props: {} };

/** Where a type's alternatives go: those that can be checked, and those that only React takes. */
interface Target {
  exact: Shape;
  loose: Shape;
}

type List = Exclude<keyof Shape, 'optional' | 'loose'>;

function add<K extends List>(shape: Shape, key: K, item: NonNullable<Shape[K]>[number]): void {
  const list: unknown[] = (shape[key] ??= []);
  if (!list.includes(item)) list.push(item);
}

const loosely = ({ loose }: Target): Target => ({ exact: loose, loose });

const textOf = (parts: TypeScript.SymbolDisplayPart[] | undefined): string =>
  ts
    .displayPartsToString(parts)
    .replace(/\{@link\w* ([^\s{}]+)\s*\}/g, '`$1`')
    .replaceAll('\r\n', '\n')
    .trim();

/** One such as MUI's `SlotProps<…>` becomes a union with a member for each tag, and takes seconds to work out. */
const namesGenericType = (node: TypeScript.Node): boolean =>
  ts.isTypeReferenceNode(node) && node.typeArguments && !/^(Readonly)?Array$|^Record$/.test(node.typeName.getText())
    ? true
    : !ts.isFunctionLike(node) && !!ts.forEachChild(node, namesGenericType);

// The cheap tests come first, as to compare types takes long.
const isList = (checker: TypeScript.TypeChecker, type: Type): boolean =>
  !!type.getNumberIndexType() && checker.isArrayLikeType(type);

/** Members that contradict each other leave an intersection with none. */
export const isNever = (checker: TypeScript.TypeChecker, type: Type): boolean =>
  !type.getProperties().length && checker.isTypeAssignableTo(type, checker.getNeverType());

/** Symbols and `#private` names are out of a check's reach. */
export const isPublic = ({ escapedName, valueDeclaration }: TypeScript.Symbol): boolean =>
  !/^__[@#]/.test(escapedName as string) &&
  !(
    valueDeclaration && ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.NonPublicAccessibilityModifier
  );

/** Reads the type of one prop. Each has limits of its own, so its shape does not depend on what was read before. */
export class ShapeReader {
  readonly #checker: TypeScript.TypeChecker;
  readonly #takesNull: boolean;
  readonly #shapes = new Map<Type, Shape>();
  readonly #shapesOfOptional = new Map<Type, Shape>();
  #member: TypeScript.Symbol | undefined;
  #depth = 0;
  #libraryDepth = 0;
  #objects = 0;

  constructor({ checker, program }: Project) {
    const { strict = true, strictNullChecks = strict } = program.getCompilerOptions();
    this.#checker = checker;
    this.#takesNull = !strictNullChecks;
  }

  member(symbol: TypeScript.Symbol): Member {
    const checker = this.#checker;
    const isOptional = !!(symbol.flags & ts.SymbolFlags.Optional);
    const outer = this.#member;
    this.#member = symbol;
    const isTooCostly = this.#libraryDepth > 0 && symbol.declarations?.some(namesGenericType);
    const member: Member = { shape: isTooCostly ? ANYTHING : this.#shape(checker.getTypeOfSymbol(symbol), isOptional) };
    this.#member = outer;
    if (!isOptional) member.required = true;
    const info = this.#libraryDepth ? '' : textOf(symbol.getDocumentationComment(checker));
    if (info) member.info = info;
    const deprecation = symbol.getJsDocTags(checker).find(({ name }) => name === 'deprecated');
    if (deprecation) member.deprecated = textOf(deprecation.text).replace(/\s+/g, ' ');
    return member;
  }

  /** The shape of the values under an object's other keys. */
  index(type: Type): Shape | undefined {
    const values = this.#checker.getIndexTypeOfType(type, ts.IndexKind.String);
    return values && this.#shape(values);
  }

  #shape(type: Type, isOptional = false): Shape {
    const known = isOptional ? this.#shapesOfOptional : this.#shapes;
    if (known.has(type)) return known.get(type)!;
    if (this.#depth >= MAX_DEPTH || this.#objects >= MAX_OBJECTS) return ANYTHING;
    const [shape, loose]: [Shape, Shape] = [{}, {}];
    known.set(type, shape);
    this.#depth++;
    this.#addUnion(type, { exact: shape, loose });
    this.#depth--;

    if (shape.values) this.#arrangeValues({ exact: shape, loose });
    if (this.#takesNull && !shape.types?.includes('node')) add(shape, 'types', 'null');
    const takesUndefined = this.#takesNull || shape.optional || loose.optional || loose.loose;
    delete shape.optional;
    delete loose.optional;
    if (takesUndefined && !isOptional) shape.optional = true;
    if (Object.keys(loose).length) shape.loose = loose.loose ?? loose;
    return shape;
  }

  #arrangeValues({ exact, loose }: Target): void {
    const isOpen = exact.types?.includes('string');
    if (isOpen && exact.values!.length > MAX_SUGGESTIONS) {
      exact.values = exact.values!.filter((value) => typeof value !== 'string');
      if (!exact.values.length) delete exact.values;
    } else if (this.#member) {
      const { order, isAugmentable } = spellingOf(this.#checker, this.#member);
      const rank = (value: unknown): number => order.indexOf(String(value)) + 1 || order.length + 1;
      exact.values!.sort((a, b) => rank(a) - rank(b));
      if (isAugmentable && !isOpen) add(loose, 'types', 'string');
    }
  }

  #addUnion(type: Type, target: Target): void {
    const all = react.membersOf(type);
    const withoutNode = react.withoutNode(this.#checker, all);
    if (withoutNode) add(target.exact, 'types', 'node');
    const withoutElementType = react.withoutElementType(withoutNode ?? all);
    // Data from outside must not choose a tag such as `script`.
    if (withoutElementType) add(target.loose, 'types', 'elementType');
    let members = withoutElementType ?? withoutNode ?? all;
    const others = members.filter(({ flags }) => !(flags & ts.TypeFlags.BooleanLiteral));
    if (members.length - others.length > 1) {
      add(target.exact, 'types', 'boolean');
      members = others;
    }
    for (const member of members) this.#addAlternative(member, target);
  }

  #addAlternative(type: Type, target: Target): void {
    const { exact, loose } = target;
    const is = (flags: number): boolean => !!(type.flags & flags);
    const Flags = ts.TypeFlags;
    if (is(Flags.Never)) return;
    if (is(Flags.Undefined | Flags.Void)) exact.optional = true;
    else if (is(Flags.Null)) add(exact, 'types', 'null');
    else if (is(Flags.String)) add(exact, 'types', 'string');
    else if (is(Flags.BigInt)) add(exact, 'types', 'bigint');
    else if (is(Flags.ESSymbolLike)) add(exact, 'types', 'symbol');
    else if (is(Flags.BooleanLiteral)) add(exact, 'values', this.#checker.typeToString(type) === 'true');
    else if (type.isLiteral()) {
      const { value } = type;
      add(
        exact,
        'values',
        typeof value === 'object' ? BigInt(`${value.negative ? '-' : ''}${value.base10Value}`) : value,
      );
      // The compiler takes any `number` for a numeric enum, as flags need.
      if (is(Flags.EnumLiteral) && typeof value === 'number') add(loose, 'types', 'number');
    } else if (is(Flags.Number | Flags.Enum)) add(exact, 'types', 'number');
    else if (is(Flags.TemplateLiteral)) {
      const { pattern, isExact } = patternOf(type as TypeScript.TemplateLiteralType);
      add(isExact ? exact : loose, 'patterns', pattern);
    } else if (is(Flags.StringMapping)) add(loose, 'types', 'string');
    else if (is(Flags.NonPrimitive)) add(loose, 'objects', ANY_OBJECT);
    else if (type.isIntersection()) this.#addIntersection(type, target);
    else if (is(Flags.Object)) this.#addObject(type, target);
    else this.#addBound(type, target);
  }

  /** Of a type parameter, or what depends on one, only its bound is known. */
  #addBound(type: Type, target: Target): void {
    const bound = this.#checker.getBaseConstraintOfType(type);
    if (bound && bound !== type) this.#addUnion(bound, loosely(target));
    else target.loose.loose = true;
  }

  #addIntersection(type: TypeScript.IntersectionType, target: Target): void {
    const checker = this.#checker;
    if (isNever(checker, type)) return;
    if (type.types.some(({ flags }) => flags & ts.TypeFlags.InstantiableNonPrimitive))
      return this.#addBound(type, target);
    const base =
      type.types.find(({ flags }) => !(flags & (ts.TypeFlags.Object | ts.TypeFlags.NonPrimitive))) ??
      type.types.find((part) => isList(checker, part) || (isForeignType(part) && part.symbol.valueDeclaration));
    // `string & {}` is any string. With a brand, only the base can be told.
    if (base) this.#addAlternative(base, checker.isTypeAssignableTo(base, type) ? target : loosely(target));
    else this.#addObject(type, target);
  }

  #addObject(type: Type, target: Target): void {
    const checker = this.#checker;
    const { exact, loose } = target;
    if (isList(checker, type)) return this.#addArray(type, target);
    if (react.isElement(type)) {
      add(exact, 'types', 'element');
      return add(loose, 'objects', react.LIKE_ELEMENT);
    }
    const isFunction = isForeignType(type) && type.symbol?.name === 'Function';
    if (isFunction || type.getCallSignatures().length || type.getConstructSignatures().length) {
      return add(exact, 'types', 'function');
    }

    const primitives = {
      string: checker.getStringType(),
      number: checker.getNumberType(),
      boolean: checker.getBooleanType(),
      bigint: checker.getBigIntType(),
      symbol: checker.getESSymbolType(),
    };
    for (const [name, primitive] of Object.entries(primitives)) {
      if (checker.isTypeAssignableTo(primitive, type)) add(loose, 'types', name);
    }
    // What takes even a symbol asks for no member in common.
    if (loose.types?.includes('symbol')) {
      add(loose, 'types', 'function');
      add(loose, 'lists', ANYTHING);
    }
    if (isForeignType(type)) add(loose, 'objects', ANY_OBJECT);
    else this.#addMembers(type, target);
  }

  #addArray(type: Type, { exact, loose }: Target): void {
    const checker = this.#checker;
    if (checker.isTupleType(type)) {
      const { fixedLength, minLength, elementFlags } = (type as TypeScript.TupleTypeReference).target;
      const items = checker.getTypeArguments(type as TypeScript.TypeReference).slice(0, elementFlags.length);
      const more = elementFlags.slice(fixedLength);
      if (!more.length || (more.length === 1 && more[0] === ts.ElementFlags.Rest)) {
        const shapes = items.map((item) => this.#shape(item));
        const rest = more.length ? { rest: shapes.pop()! } : {};
        return add(exact, 'tuples', { items: shapes, min: minLength, ...rest });
      }
    }
    const item = type.getNumberIndexType() ?? checker.getUnknownType();
    add(checker.isArrayType(type) ? exact : loose, 'lists', this.#shape(item));
  }

  #addMembers(type: Type, { exact, loose }: Target): void {
    const all = this.#checker.getPropertiesOfType(type);
    const declarations = all.flatMap((symbol) => symbol.declarations ?? []);
    // The members of a mapped type may have no declaration. Then it belongs to whoever declares its holder.
    const owners = declarations.length ? declarations : (this.#member?.declarations ?? []);
    const isLibrary = owners.length ? owners.every(isInstalled) : this.#libraryDepth > 0;
    if (isLibrary && (this.#libraryDepth >= MAX_LIBRARY_DEPTH || all.length > MAX_LIBRARY_MEMBERS)) {
      return add(loose, 'objects', ANY_OBJECT);
    }
    const visible = all.filter(isPublic);
    const foreign = visible.filter(isForeignMember).map(({ name }) => name);
    const own = visible.filter((symbol) => !isForeignMember(symbol));

    this.#objects++;
    this.#libraryDepth += Number(isLibrary);
    const members = own.map((symbol) => [symbol.name, this.member(symbol)] as const);
    const index = this.index(type);
    this.#libraryDepth -= Number(isLibrary);

    const object: ObjectShape = { props: Object.fromEntries(members), ...(index && { index }) };
    if (foreign.length) object.foreign = foreign;
    const isNominal = visible.length < all.length || !!(type.symbol?.flags & ts.SymbolFlags.Class);
    add(isNominal ? loose : exact, 'objects', object);
    // A member such as `__brand` may exist for the compiler alone.
    const real = members.filter(([name, { required }]) => !(required && /^[_~]/.test(name)));
    if (real.length < members.length) add(loose, 'objects', { props: Object.fromEntries(real) });
  }
}
