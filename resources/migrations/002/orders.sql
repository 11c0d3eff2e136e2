-- Builds the orders from their lines. Two desks could leave an order's lines with different terms.
-- Such an order gets what format 1's list of orders showed for it: the customer whose name sorts
-- last, the earliest needed-by day, and urgent if any line is.

-- It was entered when the entry that created its first line was made.
INSERT INTO orders (order_key, sort_key, order_id, version, entered_ms, customer, needed_by, urgent,
                    imported_customer, imported_needed_by, imported_urgent, customer_key)
SELECT MIN(l.order_key), '', MIN(l.order_id), 1,
       COALESCE(MIN((SELECT h.at_ms FROM product_changes c JOIN history h ON h.id = c.entry_id
                     WHERE c.product_id = l.product_id AND c.next_line_after > l.number
                       AND c.next_line <= l.number
                     ORDER BY c.next_line_after LIMIT 1)), 0),
       MAX(l.customer), MIN(l.needed_by), MAX(l.urgent),
       MAX(l.imported_customer), MIN(l.imported_needed_by), MAX(l.imported_urgent),
       MAX(l.customer_key)
FROM lines l WHERE l.product_id > 0
GROUP BY l.order_key || ''
ORDER BY MIN(l.order_key);

CREATE UNIQUE INDEX orders_by_key ON orders (order_key);

CREATE TEMPORARY TABLE orders_at_odds AS
SELECT DISTINCT o.order_key FROM lines l CROSS JOIN orders o
WHERE l.product_id > 0 AND o.order_key = l.order_key
  AND (l.customer IS DISTINCT FROM o.customer OR l.needed_by IS DISTINCT FROM o.needed_by
       OR l.urgent <> o.urgent OR l.imported_customer IS DISTINCT FROM o.imported_customer
       OR l.imported_needed_by IS DISTINCT FROM o.imported_needed_by
       OR l.imported_urgent <> o.imported_urgent);

-- The greatest key need not be that of the greatest name.
UPDATE orders SET customer_key = (SELECT MAX(l.customer_key) FROM lines l
                                  WHERE l.order_key = orders.order_key AND l.customer = orders.customer)
WHERE order_key IN (SELECT order_key FROM orders_at_odds);
