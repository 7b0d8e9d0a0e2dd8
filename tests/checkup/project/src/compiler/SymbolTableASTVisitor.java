package compiler;

import compiler.AST.*;
import compiler.lib.Bugs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

class SymbolTableASTVisitor extends BaseASTVisitor<Void> {
  int stErrors;
  private final List<Map<String, Entry>> scopes = new ArrayList<>();
  private final Map<String, Entry> classes = new HashMap<>();
  private int offset = -2;

  private Void require(boolean holds, String otherwise) {
    if (holds) return null;
    System.out.println(otherwise);
    if (Bugs.on("exits-at-errors")) System.exit(1);
    stErrors++;
    return null;
  }

  private void declare(Entry entry, int at) {
    entry.level = scopes.size() - 1;
    entry.offset = at;
    require(scopes.get(entry.level).put(entry.id, entry) == null, entry.id + " is declared twice");
  }

  private Void visitAll(List<? extends Node> nodes) {
    nodes.forEach(this::visit);
    return null;
  }

  @Override
  Void visitNode(ProgNode n) {
    scopes.add(new HashMap<>());
    visitAll(n.decs);
    return visit(n.exp);
  }

  @Override
  Void visitNode(ClassNode n) {
    Entry self = n.entry = new Entry();
    self.id = n.id;
    self.kind = Kind.CLASS;
    Entry parent = self.overridden = classes.get(n.parent);
    require(n.parent == null || parent != null, n.parent + " is not a class");
    if (parent != null) {
      self.members.putAll(parent.members);
      self.pars.addAll(parent.pars);
      if (!Bugs.on("late-parent")) TypeRels.parents.put(n.id, n.parent);
    }
    declare(self, offset--);
    classes.put(n.id, self);
    scopes.add(self.members);
    Set<String> own = new HashSet<>();
    for (Entry field : n.fields) {
      addMember(self, field, own, -self.pars.size() - 1);
      if (Bugs.on("field-offset") && field.overridden == null) field.offset = -own.size();
      if (field.overridden == null) {
        self.pars.add(field);
      } else {
        self.pars.set(self.pars.indexOf(field.overridden), field);
      }
    }
    for (FunNode method : n.methods) {
      addMember(self, method.entry, own, self.members.size() - self.pars.size());
      visit(method);
    }
    scopes.remove(1);
    return null;
  }

  private void addMember(Entry self, Entry member, Set<String> own, int nextOffset) {
    require(own.add(member.id) || Bugs.on("duplicate-members"), member.id + " is declared twice");
    Entry old = self.members.put(member.id, member);
    require(old == null || old.kind == member.kind, member.id + " is another kind of member");
    member.overridden = old != null && old.kind == member.kind ? old : null;
    member.level = 1;
    member.offset = member.overridden == null ? nextOffset : old.offset;
  }

  @Override
  Void visitNode(FunNode n) {
    if (n.entry.kind == Kind.FUNCTION) declare(n.entry, offset--);
    int outerOffset = offset;
    offset = -2;
    scopes.add(new HashMap<>());
    for (Entry par : n.entry.pars) declare(par, n.entry.pars.indexOf(par) + 1);
    visitAll(n.decs);
    visit(n.exp);
    scopes.remove(scopes.size() - 1);
    if (!Bugs.on("offset-not-restored")) offset = outerOffset;
    return null;
  }

  @Override
  Void visitNode(VarNode n) {
    visit(n.exp);
    declare(n.entry, offset--);
    return null;
  }

  @Override
  Void visitNode(LiteralNode n) {
    return null;
  }

  @Override
  Void visitNode(OperatorNode n) {
    visit(n.left);
    return n.right == null ? null : visit(n.right);
  }

  @Override
  Void visitNode(IfNode n) {
    return visitAll(List.of(n.cond, n.yes, n.no));
  }

  @Override
  Void visitNode(PrintNode n) {
    return visit(n.exp);
  }

  @Override
  Void visitNode(IdNode n) {
    n.level = scopes.size() - 1;
    for (Map<String, Entry> scope : scopes) n.entry = scope.getOrDefault(n.id, n.entry);
    return require(n.entry != null, n.id + " is not declared");
  }

  @Override
  Void visitNode(CallNode n) {
    visit(n.callee);
    return visitAll(n.args);
  }

  @Override
  Void visitNode(ClassCallNode n) {
    visit(n.receiver);
    Entry owner = n.receiver.entry == null ? null : classes.get(n.receiver.entry.type);
    n.method = owner == null && !Bugs.on("crashes-on-receiver") ? null : owner.members.get(n.id);
    require(n.method != null && n.method.kind == Kind.METHOD, n.id + " is not a method");
    return visitAll(n.args);
  }

  @Override
  Void visitNode(NewNode n) {
    n.entry = classes.get(n.id);
    require(n.entry != null, n.id + " is not a class");
    return visitAll(n.args);
  }
}
