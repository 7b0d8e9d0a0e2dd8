package compiler;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

final class AST {
  private AST() {}

  enum Kind { VARIABLE, FIELD, FUNCTION, METHOD, CLASS }

  /** What a name stands for. A type is "int", "bool", "null" or the name of a class. */
  static final class Entry {
    String id;
    Kind kind;
    String type;
    int level;
    int offset;
    List<Entry> pars = new ArrayList<>(); // for a class, all its fields
    Map<String, Entry> members = new LinkedHashMap<>();
    Entry overridden;
  }

  interface Node {
    <S> S accept(BaseASTVisitor<S> visitor);
  }

  static final class ProgNode implements Node {
    List<Node> decs;
    Node exp;

    @Override public <S> S accept(BaseASTVisitor<S> visitor) { return visitor.visitNode(this); }
  }

  static final class ClassNode implements Node {
    String id;
    String parent;
    List<Entry> fields;
    List<FunNode> methods;
    Entry entry;

    @Override public <S> S accept(BaseASTVisitor<S> visitor) { return visitor.visitNode(this); }
  }

  static final class FunNode implements Node {
    Entry entry;
    List<Node> decs;
    Node exp;
    String label;

    @Override public <S> S accept(BaseASTVisitor<S> visitor) { return visitor.visitNode(this); }
  }

  static final class VarNode implements Node {
    Entry entry;
    Node exp;

    @Override public <S> S accept(BaseASTVisitor<S> visitor) { return visitor.visitNode(this); }
  }

  static final class LiteralNode implements Node {
    String type;
    int value;

    @Override public <S> S accept(BaseASTVisitor<S> visitor) { return visitor.visitNode(this); }
  }

  static final class OperatorNode implements Node {
    String op;
    Node left;
    Node right;

    @Override public <S> S accept(BaseASTVisitor<S> visitor) { return visitor.visitNode(this); }
  }

  static final class IfNode implements Node {
    Node cond;
    Node yes;
    Node no;

    @Override public <S> S accept(BaseASTVisitor<S> visitor) { return visitor.visitNode(this); }
  }

  static final class PrintNode implements Node {
    Node exp;

    @Override public <S> S accept(BaseASTVisitor<S> visitor) { return visitor.visitNode(this); }
  }

  static final class IdNode implements Node {
    String id;
    Entry entry;
    int level;

    @Override public <S> S accept(BaseASTVisitor<S> visitor) { return visitor.visitNode(this); }
  }

  static final class CallNode implements Node {
    IdNode callee;
    List<Node> args;

    @Override public <S> S accept(BaseASTVisitor<S> visitor) { return visitor.visitNode(this); }
  }

  static final class ClassCallNode implements Node {
    IdNode receiver;
    String id;
    Entry method;
    List<Node> args;

    @Override public <S> S accept(BaseASTVisitor<S> visitor) { return visitor.visitNode(this); }
  }

  static final class NewNode implements Node {
    String id;
    Entry entry;
    List<Node> args;

    @Override public <S> S accept(BaseASTVisitor<S> visitor) { return visitor.visitNode(this); }
  }
}
