/**
 * A lint rule that keeps every text of the page in reach of a translator. It finds English that is not in `msg` or
 * `t`, and messages that are put into words when a module loads, before the language is known.
 */

/** These are the same in every language. */
const NAMES =
  /\b(Leftmost|English|POSIX|GNU|BSD|ERE|BRE|NFA|AST|macOS|Alpine|Perl|glibc|grep|sed|awk|bash|Markdown|JSON|[CT]SV|SVG|PNG|DOT|Ctrl|Alt|Shift|Esc|Enter|Tab)\b/g;
const WORD = /[A-Za-z]{2}/;
const PROSE = /^[A-Z][a-z]+\.?$|(^|[\s“(])[A-Za-z][a-z]+[,.:]? [a-z]{2,}|^ [a-z]{2,}\.?( |$)|^[A-Z][a-z]+ $/;

const READ_ATTRIBUTE = /^(title|label|alt|placeholder|aria-(label|description|valuetext|roledescription))$/;
/** Their strings are for the program, not for a reader. */
const TECHNICAL_CALL =
  /^(msg|t|classes|dismiss|matchMedia|querySelector(All)?|closest|matches|includes|raw|.*Error)$/;
const TECHNICAL_NAME = /^(className|class|key|d|viewBox|transform|style|sandbox|rel|TOPIC)$/;

const nameOf = (node) => node?.name ?? node?.property?.name;

/** The node that gets the string's value, past any choice between strings. */
function receiverOf(node) {
  const { parent } = node;
  const passes =
    /^(LogicalExpression|TemplateLiteral|TSAsExpression)$/.test(parent.type) ||
    (parent.type === 'ConditionalExpression' && parent.test !== node) ||
    (parent.type === 'BinaryExpression' && parent.operator === '+') ||
    (parent.type === 'JSXExpressionContainer' && parent.parent.type === 'JSXAttribute');
  return passes ? receiverOf(parent) : [parent, node];
}

function isTechnical(receiver, value) {
  switch (receiver.type) {
    case 'TaggedTemplateExpression':
      return true;
    case 'CallExpression':
    case 'NewExpression':
      return TECHNICAL_CALL.test(nameOf(receiver.callee) ?? '');
    case 'JSXAttribute':
      return TECHNICAL_NAME.test(receiver.name.name);
    case 'Property':
      return receiver.key === value || TECHNICAL_NAME.test(nameOf(receiver.key) ?? '');
    case 'VariableDeclarator':
      return TECHNICAL_NAME.test(nameOf(receiver.id) ?? '');
    default:
      return /^(BinaryExpression|SwitchCase|MemberExpression|TS.*|Import.*|Export.*)$/.test(receiver.type);
  }
}

const isCode = (element) => /^(code|kbd|pre)$/.test(element.openingElement?.name.name);

export const noBareText = {
  meta: {
    schema: [],
    messages: {
      bare: 'A user may read "{{text}}". Write it with `t` or `msg`, so that it can be translated.',
      early:
        'The language is not known when a module loads. Keep the message, and word it where it is shown.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const check = (node, text, looksLike) => {
      if (looksLike.test(text.replace(NAMES, '·')))
        context.report({ node, messageId: 'bare', data: { text: text.trim().slice(0, 40) } });
    };
    /** A string whose type lists its values, such as `'info' | 'problem'`, is a name in the program. */
    const isOfListedType = (node) => {
      const { program, esTreeNodeToTSNodeMap } = sourceCode.parserServices;
      const type = program?.getTypeChecker().getContextualType(esTreeNodeToTSNodeMap.get(node));
      return Boolean(type?.isUnion() && type.types.filter((one) => one.isStringLiteral()).length > 1);
    };
    const checkString = (node, texts) => {
      const [receiver, value] = receiverOf(node);
      const isSlot = receiver.type === 'TaggedTemplateExpression' && receiver.quasi !== node;
      if (!isSlot && isTechnical(receiver, value)) return;
      const isRead =
        (receiver.type === 'JSXAttribute' && READ_ATTRIBUTE.test(receiver.name.name)) ||
        (receiver.type === 'JSXExpressionContainer' && !isCode(receiver.parent));
      const text = texts.find((one) => (isRead ? WORD : PROSE).test(one.replace(NAMES, '·')));
      if (text && (isRead || !isOfListedType(node))) check(node, text, WORD);
    };
    const checkMoment = (node, name) => {
      if (/^(t|inWords)$/.test(name ?? '') && sourceCode.getScope(node).variableScope.type === 'module')
        context.report({ node, messageId: 'early' });
    };
    return {
      JSXText: (node) => isCode(node.parent) || check(node, node.value.replace(/&\w+;/g, ''), WORD),
      Literal: (node) => typeof node.value === 'string' && checkString(node, [node.value]),
      TemplateLiteral: (node) =>
        checkString(
          node,
          node.quasis.map(({ value }) => value.cooked ?? ''),
        ),
      CallExpression: (node) => checkMoment(node, node.callee.name),
      TaggedTemplateExpression: (node) => checkMoment(node, node.tag.name),
    };
  },
};
