package app;

import static com.google.common.truth.Truth.assertThat;

final class Main {
  interface Constants {
    String Objects = "", MemoSpec = "";

    @dev.curryleaf.Memoized int size(int delegate);
  }

  static void run() {
    MemoizedRates<String, Long> rates = new MemoizedRates<>(new RateCache());
    MemoizedRates.RateCache rate = rates.rateCache();
    MemoizedRates.FeeCache<String> fee = rates.feeCache();
    MemoizedRates.FindCache<Long> find = rates.findCache();
    MemoizedRates.MemoCache memo = rates.memoCache();
    MemoizedRateCache.RateCache own = new MemoizedRateCache().rateCache();
    RateCacheFn.RateCache shared = RateCacheFn.rateCache();
    assertThat(rates.fee("a", 1, 2)).isSameInstanceAs(rates.fee("a", 1, 2));
    assertThat(RateCacheFn.rate(3)).isEqualTo(3);
    assertThat(fee.size() + shared.size()).isEqualTo(2);
    assertThat(find.size() + memo.size() + own.size()).isEqualTo(0);
    assertThat(rates.url() + rates.URL()).isEqualTo(3);
    assertThat(MemoizedMain_Constants.wrap(n -> n).size(4)).isEqualTo(4);

    // Release 0.1.0 numbered these classes, and sources may have used those names.
    MemoizedRates.RateCache2 formerRate = rate;
    MemoizedRates.FeeCache2<String> formerFee = fee;
    rates.rate("EUR");
    formerRate.invalidate("EUR");
    formerFee.invalidate("a", 1, 2);
    assertThat(rate.size() + fee.size()).isEqualTo(0);
  }
}
