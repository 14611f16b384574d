package crcbot.writer.english;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingsTest {
  @ParameterizedTest
  @CsvSource({
    "RemoveItemFromCart, remove an item from a cart",
    "NewInvoice, create an invoice",
    "InvoiceExport, export an invoice",
    "PickUpParcel, pick up a parcel",
    "CancelAllOrders, cancel all orders",
    "ExportToCSV, export to CSV",
    "DeleteSelectedOrder, delete the selected order",
    "Delete,",
    "OrderOverview,",
    "ShipIfPaid,"
  })
  void anOrder(String name, String reading) {
    assertThat(Readings.asOrder(Words.of(name))).isEqualTo(Optional.ofNullable(reading));
  }

  @ParameterizedTest
  @CsvSource({
    "OrderShipped, an order was shipped",
    "PricesChanged, the prices have changed",
    "StoreAboutToClose, a store is about to close",
    "CustomerNotFound, a customer was not found",
    "CouponDoesNotExist, a coupon does not exist",
    "AddressMissing, an address is missing",
    "Shipped,",
    "OrderSpeed,"
  })
  void aHappening(String name, String reading) {
    assertThat(Readings.asHappening(Words.of(name))).isEqualTo(Optional.ofNullable(reading));
  }

  @ParameterizedTest
  @CsvSource({
    "OrdersHaveNoItems, orders have no items",
    "ContainsCoupon,",
    "DirectlyIncludesCoupon, a cart directly includes a coupon",
    "IsEmpty, a cart is empty",
    "IsCartEmpty,",
    "OrdersHasItems,"
  })
  void aClaim(String name, String reading) {
    assertThat(Readings.asClaim(Words.of(name), Words.of("cart")))
        .isEqualTo(Optional.ofNullable(reading));
  }

  @ParameterizedTest
  @CsvSource({"InvalidCoupon, an invalid coupon", "Invalid,", "CouponCode,"})
  void aFault(String name, String reading) {
    assertThat(Readings.asFault(Words.of(name))).isEqualTo(Optional.ofNullable(reading));
  }
}
