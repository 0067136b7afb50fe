<?php
require 'Illuminate/autoload.php';

use Illuminate\Contracts;
use Illuminate\Foundation;
use Illuminate\Http\Request;

class Kernel extends Foundation\Http\Kernel
{
    protected $bootstrappers = [Foundation\Bootstrap\RegisterFacades::class, Foundation\Bootstrap\BootProviders::class];
}

$app = new Foundation\Application(__DIR__);
$app->instance('config', new Illuminate\Config\Repository(['app' => ['locale' => 'en', 'aliases' => []]]));
$app->singleton(Contracts\Debug\ExceptionHandler::class, Foundation\Exceptions\Handler::class);
$app->register(Illuminate\Filesystem\FilesystemServiceProvider::class);
$app->register(Illuminate\View\ViewServiceProvider::class);
$app['config']['view.paths'] = [];
$app->register(Illuminate\Translation\TranslationServiceProvider::class);
$app->register(Illuminate\Validation\ValidationServiceProvider::class);
$app->register(Foundation\Providers\FoundationServiceProvider::class);

$app['router']->get('/version', fn () => ['Laravel' => $app->version()]);
$app['router']->post('/orders', fn (Request $request) => $request->validate([
    'email' => 'required|email:filter',
    'first_name' => 'required|min:2',
    'password' => 'required|min:8|regex:/\d/',
    'size' => 'in:S,M',
    'address.zip' => 'required|regex:/^\d{5}$/',
    'lines.*.sku' => 'required',
    'lines.*.qty' => 'bail|integer|min:1',
], [
    // Laravel 8 keeps its sentences in the app, not in the framework.
    'password.regex' => 'Add a digit.',
    'required' => 'Fill in :attribute.',
    'min' => 'The minimum for :attribute is :min.',
    'email' => 'Check :attribute.',
    'in' => 'Check :attribute.',
    'regex' => 'Check :attribute.',
    'integer' => 'Check :attribute.',
]));

$app->make(Kernel::class)->handle(Request::capture())->send();
