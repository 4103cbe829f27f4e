package com.example;

import org.sfrc.api.MaterialType;
import org.sfrc.contract.MaterialContract;

class HardeningBarTest extends MaterialContract {
  @Override
  protected MaterialType type() {
    return new HardeningBar();
  }

  @Override
  protected String options() {
    return "-fy 500 -b 0.02";
  }
}
