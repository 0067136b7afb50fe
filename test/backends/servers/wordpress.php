<?php
// WORDPRESS is the folder of its files, and DATABASE the socket of an empty MariaDB.
define('ABSPATH', getenv('WORDPRESS') . '/');
define('DB_HOST', 'localhost:' . getenv('DATABASE'));
define('DB_NAME', 'test');
define('DB_USER', 'root');
define('DB_PASSWORD', '');
define('WP_HOME', 'http://' . $_SERVER['HTTP_HOST']);
define('WP_SITEURL', WP_HOME);
// The REST server needs no tables, so this skips the installer. It also keeps WordPress from calling out.
define('WP_INSTALLING', true);
define('WP_HTTP_BLOCK_EXTERNAL', true);
define('DISABLE_WP_CRON', true);
$table_prefix = 'wp_';
require ABSPATH . 'wp-settings.php';

add_action('rest_api_init', function () {
    $route = fn ($name, $options) => register_rest_route('shop', $name, $options + ['permission_callback' => '__return_true']);
    $text = ['type' => 'string', 'required' => true];
    $route('version', ['callback' => fn () => ['WordPress' => $GLOBALS['wp_version']]]);
    $route('orders', ['methods' => 'POST', 'callback' => fn () => [], 'args' => [
        'email' => $text + ['format' => 'email'],
        'first_name' => $text + ['minLength' => 2],
        'password' => $text + [
            'minLength' => 8,
            'validate_callback' => fn ($value) => preg_match('/\d/', $value) ? true : new WP_Error('no_digit', 'Add a digit.'),
        ],
        'size' => $text + ['enum' => ['S', 'M']],
        'address' => ['type' => 'object', 'properties' => ['zip' => $text + ['pattern' => '^\d{5}$']]],
        'lines' => ['type' => 'array', 'items' => ['type' => 'object', 'properties' => [
            'sku' => $text + ['minLength' => 1],
            'qty' => ['type' => 'integer', 'minimum' => 1],
        ]]],
    ]]);
});

rest_get_server()->serve_request('/shop' . $_SERVER['REQUEST_URI']);
