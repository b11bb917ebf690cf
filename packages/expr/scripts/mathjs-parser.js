// The parser of mathjs, given plain stand-ins for its node classes and type dispatch, which are slow to load.
import { createParse } from "mathjs-parse";

function nodeClass(type, ...fields) {
  function Node(...values) {
    for (let index = 0; index < fields.length; index++) this[fields[index]] = values[index];
  }
  // The parser tests these flags, and looks for `isNode` on the prototype.
  Object.assign(Node.prototype, { type, isNode: true, [`is${type}`]: true });
  return Node;
}

/** Returns the function that parses a string. Only the nodes that checked tokens can give are supplied. */
export function createParser() {
  const parse = createParse({
    typed: Object.assign((_name, signatures) => signatures.string, { addConversion() {} }),
    numeric: Number,
    config: { number: "number" },
    ConditionalNode: nodeClass("ConditionalNode", "condition", "trueExpr", "falseExpr"),
    ConstantNode: nodeClass("ConstantNode"),
    FunctionNode: nodeClass("FunctionNode", "fn", "args"),
    OperatorNode: nodeClass("OperatorNode", "op", "fn", "args", "implicit"),
    ParenthesisNode: nodeClass("ParenthesisNode", "content"),
    RelationalNode: nodeClass("RelationalNode", "conditionals", "params"),
    SymbolNode: nodeClass("SymbolNode"),
  });
  // Names reach the parser as single small letters, so its Unicode patterns need never be compiled.
  parse.isAlpha = (letter) => letter >= "a" && letter <= "z";
  return parse;
}
