package compiler;

import compiler.AST.*;
import compiler.FOOLParser.*;
import compiler.exc.UnimplException;
import compiler.lib.Bugs;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.tree.TerminalNode;

class ASTGenerationSTVisitor extends FOOLBaseVisitor<Node> {
  private static <A, B> List<B> map(List<A> list, Function<A, B> change) {
    return list.stream().map(change).collect(Collectors.toList());
  }

  private static Entry entryOf(TypedContext c, Kind kind) {
    Entry entry = new Entry();
    entry.id = c.ID(0).getText();
    entry.kind = kind;
    entry.type = c.type.getText();
    return entry;
  }

  private static IdNode use(TerminalNode name) {
    IdNode n = new IdNode();
    n.id = name.getText();
    return n;
  }

  @Override
  public Node visitProg(ProgContext c) {
    ProgNode n = new ProgNode();
    n.decs = map(c.cldec(), this::visit);
    n.decs.addAll(map(c.dec(), this::visit));
    n.exp = visit(c.exp());
    return n;
  }

  @Override
  public Node visitCldec(CldecContext c) {
    if (Bugs.on("no-objects")) throw new UnimplException();
    ClassNode n = new ClassNode();
    n.id = c.name.getText();
    n.parent = c.parent == null || Bugs.on("no-inheritance") ? null : c.parent.getText();
    n.fields = map(c.typed(), field -> entryOf(field, Kind.FIELD));
    n.methods = map(c.function(), method -> function(method, Kind.METHOD));
    return n;
  }

  private FunNode function(FunctionContext c, Kind kind) {
    FunNode n = new FunNode();
    n.entry = entryOf(c.head, kind);
    n.entry.pars = map(c.pars, par -> entryOf(par, Kind.VARIABLE));
    n.decs = map(c.dec(), this::visit);
    n.exp = visit(c.exp());
    return n;
  }

  @Override
  public Node visitFundec(FundecContext c) {
    return function(c.function(), Kind.FUNCTION);
  }

  @Override
  public Node visitVardec(VardecContext c) {
    VarNode n = new VarNode();
    n.entry = entryOf(c.typed(), Kind.VARIABLE);
    n.exp = visit(c.exp());
    return n;
  }

  @Override
  public Node visitBinary(BinaryContext c) {
    OperatorNode n = new OperatorNode();
    n.op = c.op.getText();
    n.left = visit(c.exp(0));
    n.right = visit(c.exp(1));
    return n;
  }

  @Override
  public Node visitNot(NotContext c) {
    OperatorNode n = new OperatorNode();
    n.op = "!";
    n.left = visit(c.exp());
    return n;
  }

  @Override
  public Node visitPars(ParsContext c) {
    return visit(c.exp());
  }

  @Override
  public Node visitLiteral(LiteralContext c) {
    LiteralNode n = new LiteralNode();
    String text = c.getText();
    n.type = c.NUM() != null ? "int" : text.equals("null") ? "null" : "bool";
    n.value = c.NUM() != null ? Integer.parseInt(text) : List.of("null", "false", "true").indexOf(text) - 1;
    return n;
  }

  @Override
  public Node visitNew(NewContext c) {
    NewNode n = new NewNode();
    n.id = c.ID().getText();
    n.args = map(c.args().exp(), this::visit);
    return n;
  }

  @Override
  public Node visitIf(IfContext c) {
    IfNode n = new IfNode();
    n.cond = visit(c.exp(0));
    n.yes = visit(c.exp(1));
    n.no = visit(c.exp(2));
    return n;
  }

  @Override
  public Node visitPrint(PrintContext c) {
    PrintNode n = new PrintNode();
    n.exp = visit(c.exp());
    return n;
  }

  @Override
  public Node visitUse(UseContext c) {
    if (c.args() == null) return use(c.ID());
    CallNode n = new CallNode();
    n.callee = use(c.ID());
    n.args = map(c.args().exp(), this::visit);
    return n;
  }

  @Override
  public Node visitDotCall(DotCallContext c) {
    ClassCallNode n = new ClassCallNode();
    n.receiver = use(c.ID(0));
    n.id = c.ID(1).getText();
    n.args = map(c.args().exp(), this::visit);
    return n;
  }
}
