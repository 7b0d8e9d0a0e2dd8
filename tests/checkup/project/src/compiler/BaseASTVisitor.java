package compiler;

import compiler.AST.*;

abstract class BaseASTVisitor<S> {
  public S visit(Node node) {
    return node.accept(this);
  }

  abstract S visitNode(ProgNode n);
  abstract S visitNode(ClassNode n);
  abstract S visitNode(FunNode n);
  abstract S visitNode(VarNode n);
  abstract S visitNode(LiteralNode n);
  abstract S visitNode(OperatorNode n);
  abstract S visitNode(IfNode n);
  abstract S visitNode(PrintNode n);
  abstract S visitNode(IdNode n);
  abstract S visitNode(CallNode n);
  abstract S visitNode(ClassCallNode n);
  abstract S visitNode(NewNode n);
}
