package app;

class Plain extends base.Base<String> {
  private static final long serialVersionUID = 1;

  Plain() { super("first"); }
}
