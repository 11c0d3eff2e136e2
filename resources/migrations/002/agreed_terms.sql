-- Gives the lines of each order that was at odds (see orders.sql) its terms. Their older copies get
-- them too, or no entry that touched the order could be undone.

UPDATE lines
SET (customer, customer_key, needed_by, urgent, imported_customer, imported_needed_by,
     imported_urgent) =
    (SELECT customer, customer_key, needed_by, urgent, imported_customer, imported_needed_by,
            imported_urgent FROM orders o WHERE o.order_key = lines.order_key)
WHERE order_key IN (SELECT order_key FROM orders_at_odds);

UPDATE replaced_lines
SET (customer, customer_key, needed_by, urgent, imported_customer, imported_needed_by,
     imported_urgent) =
    (SELECT customer, customer_key, needed_by, urgent, imported_customer, imported_needed_by,
            imported_urgent FROM orders o WHERE o.order_key = replaced_lines.order_key)
WHERE order_key IN (SELECT order_key FROM orders_at_odds);

DROP TABLE orders_at_odds;
