package lib;

public class Between extends app.Top {}
