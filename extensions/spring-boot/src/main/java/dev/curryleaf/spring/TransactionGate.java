package dev.curryleaf.spring;

import static org.springframework.transaction.TransactionDefinition.PROPAGATION_NESTED;
import static org.springframework.transaction.TransactionDefinition.PROPAGATION_NOT_SUPPORTED;
import static org.springframework.transaction.TransactionDefinition.PROPAGATION_REQUIRED;
import static org.springframework.transaction.TransactionDefinition.PROPAGATION_REQUIRES_NEW;

import dev.curryleaf.spring.CachedBean.Route;
import java.util.Arrays;
import java.util.List;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.TransactionDefinition;

/**
 * Stands in the place of a cached method's transaction advice, and asks the cache first. A miss
 * runs the transaction and the advice inside it as ever. A hit runs that inner advice without the
 * transaction.
 */
final class TransactionGate implements MethodInterceptor {
  private final OpenTransactions open;
  private final MethodInterceptor transaction;
  private final int propagation;
  private final Route route;

  TransactionGate(
      OpenTransactions open,
      MethodInterceptor transaction,
      TransactionDefinition definition,
      Route route) {
    this.open = open;
    this.transaction = transaction;
    this.propagation = definition.getPropagationBehavior();
    this.route = route;
  }

  @Override
  public @Nullable Object invoke(MethodInvocation call) throws Throwable {
    if (!leavesCallersTransaction()) {
      return transaction.invoke(call);
    }
    CachedInvocation invocation = (CachedInvocation) call;
    Object[] asked = invocation.getArguments().clone();
    GatedCall gated = new GatedCall(route, () -> transaction.invoke(invocation));
    if (!gated.askCache(asked)) {
      return gated.outcome();
    }
    return invocation.proceedTo(arguments -> Arrays.equals(arguments, asked)
        ? gated.outcome()
        // The inner advice has changed the key.
        : invocation.with(arguments, List.of(this), route::call).proceed());
  }

  /** False if the advice only joins the caller's transaction, or checks for one. */
  private boolean leavesCallersTransaction() {
    return switch (propagation) {
      case PROPAGATION_REQUIRES_NEW, PROPAGATION_NOT_SUPPORTED -> true;
      case PROPAGATION_REQUIRED, PROPAGATION_NESTED -> !open.isThreadInOne();
      default -> false;
    };
  }
}
